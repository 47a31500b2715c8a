// Where each effect sits in the signal path. None of this needs the catalogue.
import type { Family, Strip } from '../family.ts';
import { readingsOf } from '../readings.ts';
import type { Read } from '../spec.ts';

export interface Insertion {
  readonly strip: Strip;
  readonly slot: number;
  /** 0 for left or A, 1 for right or B, undefined for both. */
  readonly side: number | undefined;
  readonly isOn: boolean;
}

export const slotsOf = ({ rootLabels }: Family): number[] =>
  [...rootLabels.keys()].filter((root) => root.startsWith('/fx/')).map((root) => Number(root.slice(4)));

export function insertionOf(family: Family, strip: Strip, read: Read): Insertion | undefined {
  const token = readingsOf(family, read).token(`${strip.root}/insert/sel`) ?? '';
  const [, slot, letter] = /^FX(\d)([LRAB]?)$/i.exec(token) ?? [];
  if (!slot) return undefined;
  const side = letter && !strip.stereo ? Number('RB'.includes(letter)) : undefined;
  return { strip, slot: Number(slot), side, isOn: read(`${strip.root}/insert/on`) === 1 };
}

export const insertionsOf = (family: Family, slot: number, read: Read): Insertion[] =>
  [...family.strips.values()]
    .flatMap((strip) => insertionOf(family, strip, read) ?? [])
    .filter((insertion) => insertion.slot === slot);

/** The mixes that feed a slot. One that works as an insert has none. */
export function feedsOf(family: Family, slot: number, read: Read): Strip[] {
  const { token } = readingsOf(family, read);
  const sources = ['l', 'r'].map((side) => token(`/fx/${slot}/source/${side}`));
  return [...family.strips.values()].filter(({ kind, number }) => {
    if (kind === 'fxsend') return number === slot && read(`/fx/${slot}/insert`) === 0;
    return (
      (kind === 'bus' && sources.includes(`MIX${number}`)) || (kind === 'mono' && sources.includes('M/C'))
    );
  });
}

/** The slot whose output a strip brings back. */
export const slotReturnedBy = ({ kind, stereo, number }: Strip): number | undefined =>
  kind === 'return' ? (stereo ? number : Math.ceil(number / 2)) : undefined;
