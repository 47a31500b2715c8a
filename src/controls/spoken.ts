const WORDS: readonly (readonly [readout: RegExp, words: string])[] = [
  [/^-∞ dB$/, 'minus infinity, off'],
  [/^C$/, 'centre'],
  [/^L(\d+)$/, '$1 left'],
  [/^R(\d+)$/, '$1 right'],
  [/^([\d.]+) ms$/, '$1 milliseconds'],
  [/^([\d.]+):1$/, '$1 to 1'],
];

/** Words for a readout that a speech synthesiser would spell out or skip; undefined for one that speaks well. */
export function spokenReadout(readout: string): string | undefined {
  const found = WORDS.find(([pattern]) => pattern.test(readout));
  return found && readout.replace(...found);
}
