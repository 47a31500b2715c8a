import { useStore } from 'zustand';
import { createStored } from './stored.ts';

/** One person's view of one mix. Each list holds strip roots. */
export interface PersonalLayout {
  /** Strips that are missing here follow in the desk's order. */
  readonly order: readonly string[];
  /** Absent until the person has chosen. */
  readonly shown?: readonly string[];
  readonly me: readonly string[];
}

export const DEFAULT_LAYOUT: PersonalLayout = { order: [], me: [] };

const isRoots = (list: unknown): boolean =>
  Array.isArray(list) && list.every((each) => typeof each === 'string');

function isLayout(stored: unknown): boolean {
  const { order, shown = [], me } = (stored ?? {}) as Record<string, unknown>;
  return [order, shown, me].every(isRoots);
}

type Layouts = Readonly<Record<string, PersonalLayout>>;

const layouts = createStored<{ mixes: Layouts }>({
  name: 'personal-mixes',
  version: 1,
  initial: { mixes: {} },
  revive: ({ mixes }) =>
    typeof mixes === 'object' && mixes !== null && Object.values(mixes).every(isLayout)
      ? { mixes: mixes as Layouts }
      : undefined,
});

export const usePersonalLayout = (mixKey: string): PersonalLayout =>
  useStore(layouts, ({ mixes }) => mixes[mixKey] ?? DEFAULT_LAYOUT);

export const keepPersonalLayout = (mixKey: string, layout: PersonalLayout): void =>
  layouts.setState(({ mixes }) => ({ mixes: { ...mixes, [mixKey]: layout } }));
