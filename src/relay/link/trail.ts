import type { WireValue } from '../../desk/spec.ts';
import { clock } from './clock.ts';

/** What a pushed value is, in the light of our own recent writes to its address. */
export type Hearing =
  /** The echo of the newest write. */
  | 'last'
  /** The echo of an earlier write, in order. */
  | 'echo'
  /** The echo of a write that a newer echo or read-back has already passed. */
  | 'late'
  /** A value we wrote and have heard already: a duplicate, or someone else's change. */
  | 'again'
  | 'foreign';

/** The values lately written to one address, by which echoes are told from other people's changes. */
export interface Trail {
  add(value: WireValue): void;
  hear(value: WireValue): Hearing;
  includes(value: WireValue): boolean;
  /** The desk's value is known from a read-back, so every echo still under way is late. */
  passAll(): void;
  writtenAt(): number;
}

const MEMORY_MS = 3000;
const LONGEST = 512;

export function createTrail(): Trail {
  let entries: { value: WireValue; at: number; heard: boolean; passed: boolean }[] = [];
  const forget = (): void => {
    const oldest = clock.now() - MEMORY_MS;
    while (entries[0] && (entries[0].at < oldest || entries.length > LONGEST)) entries.shift();
  };
  return {
    add(value) {
      forget();
      entries.push({ value, at: clock.now(), heard: false, passed: false });
    },
    hear(value) {
      forget();
      const alike = entries.filter((entry) => entry.value === value);
      const entry = alike.find(({ passed }) => !passed) ?? alike.find(({ heard }) => !heard);
      if (!entry) return alike.length > 0 ? 'again' : 'foreign';
      entry.heard = true;
      if (entry.passed) return 'late';
      const index = entries.indexOf(entry);
      for (const earlier of entries.slice(0, index + 1)) earlier.passed = true;
      return entries.slice(index).every((later) => later.value === value) ? 'last' : 'echo';
    },
    includes: (value) => entries.some((entry) => entry.value === value),
    passAll() {
      entries = entries.map((entry) => ({ ...entry, passed: true }));
    },
    writtenAt: () => entries.at(-1)?.at ?? -Infinity,
  };
}
