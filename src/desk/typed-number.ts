import { accept, quote, refuse, type Parsed } from './parsed.ts';

/** Lower-case unit suffixes and what each multiplies by. No suffix always means 1. */
export type Suffixes = Readonly<Record<string, number>>;

/** Lower case, trimmed, with every kind of dash as a minus. */
export const tidy = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-');

/** Reads a number as people type it: `−6,5 dB`, `+3`, `1k2`, `1,2 kHz`, `1.5s`. */
export function parseTypedNumber(text: string, suffixes: Suffixes, example: string): Parsed<number> {
  const typed = tidy(text);
  if (typed === '') return refuse(`Type a value, such as ${example}.`);
  const spelled = 'k' in suffixes ? typed.replace(/^(\d+)k(\d+)/, '$1.$2k') : typed;
  const [, sign = '', digits, suffix = ''] = /^([+-]?)\s*(\d+[.,]?\d*|[.,]\d+)\s*(.*)$/.exec(spelled) ?? [];
  const factor = suffix === '' ? 1 : Object.hasOwn(suffixes, suffix) ? suffixes[suffix] : undefined;
  if (digits === undefined || factor === undefined) {
    return refuse(`${quote(text)} is not a value for this control. Type one such as ${example}.`);
  }
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [whole, decimal] = [digits.replace(',', ''), Number(digits.replace(',', '.'))];
    return refuse(`${quote(text)} could mean ${whole} or ${decimal}. Type the one you mean.`);
  }
  return accept(Number((Number(sign + digits.replace(',', '.')) * factor).toPrecision(12)) + 0);
}
