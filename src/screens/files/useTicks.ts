import { useMemo, useState } from 'react';
import type { Family } from '../../desk/family.ts';
import { partsOf, type Part } from './parts.ts';

export interface Ticks {
  readonly ticked: ReadonlySet<string>;
  /** Reaches parts that do not differ yet too, so that a later difference follows its strip or block. */
  set(isMeant: (part: Part) => boolean, isOn: boolean): void;
}

export function useTicks(family: Family): Ticks {
  const parts = useMemo(() => partsOf(family), [family]);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(
    () => new Set(parts.filter(({ block }) => !block.isGuarded).map(({ id }) => id)),
  );
  return {
    ticked,
    set: (isMeant, isOn) =>
      setTicked(
        (before) =>
          new Set(parts.filter((part) => (isMeant(part) ? isOn : before.has(part.id))).map(({ id }) => id)),
      ),
  };
}
