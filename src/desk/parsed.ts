/** The outcome of reading something a person, a file or a socket supplied. */
export type Parsed<T> = { ok: true; value: T } | { ok: false; reason: string };

export const accept = <T>(value: T): Parsed<T> => ({ ok: true, value });

export const refuse = (reason: string): { ok: false; reason: string } => ({ ok: false, reason });

/** Quotes foreign text for a message: short, and free of anything a terminal would act on. */
export function quote(text: string): string {
  const plain = text.replace(/\p{C}/gu, '?');
  return `"${plain.length > 48 ? `${plain.slice(0, 47)}…` : plain}"`;
}
