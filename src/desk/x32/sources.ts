// What the X32's source numbers stand for.
import { times } from '../table.ts';

export const numbered = (name: string, count: number): string[] =>
  times(count, (number) => `${name} ${number}`);

export const FX_SIDES = (slots: number): string[] =>
  times(slots, (slot) => [`FX ${slot}L`, `FX ${slot}R`]).flat();

/** `config/source` and `keysrc`, after their entry 0. */
export const STRIP_SOURCES = [
  ...numbered('In', 32),
  ...numbered('Aux', 6),
  'USB L',
  'USB R',
  ...FX_SIDES(4),
  ...numbered('Bus', 16),
];

/** `userrout/in`. Entries 1 to 128 are headamps 0 to 127. */
export const SOCKETS = [
  'Off',
  ...numbered('Local', 32),
  ...numbered('AES50-A', 48),
  ...numbered('AES50-B', 48),
  ...numbered('Card', 32),
  ...numbered('Aux in', 6),
  'Talkback internal',
  'Talkback external',
];

/** Where each group of sockets starts in that list. */
export const FIRST_SOCKET = { local: 1, a: 33, b: 81, card: 129, aux: 161 };
