import type { Read, TextSpec, WireValue } from './spec.ts';

/** One place in a list that the desk keeps. What it holds cannot be read. */
export interface Slot {
  readonly number: number;
  readonly name: string;
  readonly used: boolean;
  /** The number that the desk shows, where that is not the slot's own: cue "1.1". */
  readonly shown?: string;
  readonly notes?: string;
  /** Stepping passes over it. */
  readonly skip?: boolean;
}

/** A write, which must have arrived before the next step leaves, or one of the family's actions. */
export type Step = readonly [address: string, ...args: WireValue[]];

/** Scenes, snippets, cues or snapshots. */
export interface SlotList {
  /** Its word for one slot: "scene". */
  readonly id: string;
  readonly title: string;
  readonly numbers: readonly number[];
  /** The root whose values change when the list may have. */
  readonly root: string;
  question(number: number): readonly [kind: 'node' | 'leaf', path: string];
  /** Undefined when the answer has another shape than expected. */
  slotOf(number: number, answer: string): Slot | undefined;
  /** The leaf that a recall moves to the slot's number, if there is one just now. */
  pointer(read: Read): string | undefined;
  /** The action that recalls a slot by its number. */
  readonly recall: string;
  readonly editing?: {
    readonly name: TextSpec;
    /** A save moves the pointer, and only that or the desk's echo tells it from a rename. */
    readonly savePoints: boolean;
    save(slot: Slot, name: string): readonly Step[];
    rename(slot: Slot, name: string): readonly Step[];
  };
}

/** "scene 3 “Encore”". */
export const slotTitle = (list: SlotList, { number, shown, name }: Slot): string =>
  `${list.id} ${shown ?? number}${name && ` “${name}”`}`;

/** The nearest slot in that direction that can be recalled. Without `from`, the first. */
export function neighbour(slots: readonly Slot[], from: number | undefined, by: 1 | -1): Slot | undefined {
  const beyond = slots.filter(({ number, used, skip }) => used && !skip && (number - (from ?? -1)) * by > 0);
  return by === 1 ? beyond[0] : beyond.at(-1);
}
