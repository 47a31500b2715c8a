import { fixed, kiloDigits, readDigits, signed, threeDigits } from './digits.ts';
import { SILENCE } from './laws.ts';
import { accept, type Parsed } from './parsed.ts';
import { parseTypedNumber, tidy, type Suffixes } from './typed-number.ts';

/** How a real value is written down. Readout and token always carry the same number. */
export interface Unit {
  readonly symbol: string;
  /** The value as the desk prints it in `/node` text and scene files. */
  token(value: number): string;
  /** The value of such a token, or NaN. */
  read(token: string): number;
  /** The token padded to the desk's column width. */
  pad(token: string): string;
  /** The readout for people. */
  format(value: number): string;
  parse(text: string): Parsed<number>;
}

/** A unit whose readout is the desk's token followed by a symbol. */
export function unit(symbol: string, token: (value: number) => string, suffixes: Suffixes = {}): Unit {
  const format = (value: number): string => `${token(value)} ${symbol}`.trimEnd();
  const accepted = { [symbol.toLowerCase()]: 1, ...suffixes };
  return {
    symbol,
    token,
    read: readDigits,
    pad: (text) => text,
    format,
    parse: (text) => parseTypedNumber(text, accepted, `6 ${symbol}`.trimEnd()),
  };
}

export const padded = (base: Unit, width: number): Unit => ({ ...base, pad: (text) => text.padStart(width) });

const whole = (value: number): string => fixed(value, 0);
const tenths = (value: number): string => fixed(value, 1);

function levelToken(db: number): string {
  if (db <= SILENCE) return '-oo';
  // The desk widens unity: the five fader steps within a tenth of it all print as zero.
  if (Math.abs(db) < 0.1) return '0.0';
  return signed(tenths(db));
}

export const level: Unit = {
  ...padded(unit('dB', levelToken), 5),
  read: (token) => (token === '-oo' ? SILENCE : readDigits(token)),
  format: (db) => (db <= SILENCE ? '-∞ dB' : `${levelToken(db)} dB`),
  parse: (text) =>
    /^(off|-\s*(inf|infinity|oo|∞)\s*(db)?)$/.test(tidy(text))
      ? accept(SILENCE)
      : parseTypedNumber(text, { db: 1 }, '-6, +3 or off'),
};

export const decibels = unit('dB', tenths);
export const gain = unit('dB', (db) => signed(tenths(db)));
export const eqGain = unit('dB', (db) => signed(threeDigits(db)));
export const makeUpGain = unit('dB', threeDigits);
export const wholeDecibels = unit('dB', whole);

const HERTZ = { hz: 1, k: 1000, khz: 1000 };

/** A frequency unit whose tokens use `k` as the decimal point; the readout says kHz instead. */
export function hertzUnit(token: (value: number) => string): Unit {
  return {
    ...unit('Hz', token),
    format(value) {
      const digits = token(value);
      return digits.includes('k') ? `${digits.replace(/k$/, '').replace('k', '.')} kHz` : `${digits} Hz`;
    },
    parse: (text) => parseTypedNumber(text, HERTZ, '120 Hz or 1k2'),
  };
}

export const hertz = hertzUnit(kiloDigits);
export const wholeHertz = padded(hertzUnit(whole), 3);

export const millisecondUnit = (token: (value: number) => string): Unit =>
  unit('ms', token, { s: 1000, sec: 1000 });

export const wholeMilliseconds = millisecondUnit(whole);
export const holdTime = padded(millisecondUnit(threeDigits), 4);
export const delayTime = padded(millisecondUnit(tenths), 5);

export const quality = unit('', (q) => (q >= 9.95 ? whole(q) : tenths(q)));
export const percent = unit('%', whole);
export const count = unit('', whole);

export const pan: Unit = {
  ...unit('', (value) => signed(whole(value))),
  format: (value) => (whole(value) === '0' ? 'C' : `${value < 0 ? 'L' : 'R'}${whole(Math.abs(value))}`),
  parse(text) {
    const typed = tidy(text);
    if (/^(c|centre|center)$/.test(typed)) return accept(0);
    const [, side, amount = '100'] = /^(l|left|r|right)\s*(\d+)?$/.exec(typed) ?? [];
    if (side) return accept(Number(amount) * (side.startsWith('l') ? -1 : 1) + 0);
    return parseTypedNumber(text, { '%': 1 }, 'L30, C or R30');
  },
};
