/** One line that a terminal shows and never obeys, for text that came from a person or a desk. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
