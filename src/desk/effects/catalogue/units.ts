import { fixed, signed } from '../../digits.ts';
import { decibels, gain, hertzUnit, millisecondUnit, pan, unit, type Unit } from '../../units.ts';

const places =
  (decimals: number) =>
  (value: number): string =>
    fixed(value, decimals);

/** Whole hertz below 1 kHz. Above it `k` is the decimal point and the rest is cut: 7261 prints 7k2. */
function shortKiloDigits(hertz: number): string {
  const digits = fixed(hertz, 0);
  return digits.length < 4 ? digits : `${digits.slice(0, -3)}k${digits.at(-3) ?? ''}`;
}

export const coarseHertz = hertzUnit(shortKiloDigits);
export const fineHertz = hertzUnit(places(2));

const SECONDS = { sec: 1, ms: 0.001 };
export const seconds = unit('s', places(2), SECONDS);
export const coarseSeconds = unit('s', places(1), SECONDS);
export const tenthMilliseconds = millisecondUnit(places(1));
export const fineMilliseconds = millisecondUnit(places(2));

/** Effects print a boost without its plus sign; the readout has one, like every other gain. */
export const boostOrCut: Unit = { ...decibels, format: (db) => gain.format(db) };
export const position: Unit = { ...pan, token: places(0) };

export const tenthPercent = unit('%', places(1));
export const multiple = unit('×', places(2), { x: 1 });
export const metres = unit('m', places(0));
export const degrees = unit('°', places(0), { deg: 1, degrees: 1 });
export const semitones = unit('semitones', places(0), { semitone: 1, st: 1 });
export const cents = unit('cents', places(0), { cent: 1, ct: 1 });

/** The markings of a dial, which measure nothing. */
export const dial = unit('', places(1));
export const fineDial = unit('', places(2));
export const signedDial = unit('', (value) => signed(fixed(value, 0)));
