import { useCallback, useMemo, useState } from 'react';
import { sourcesOf, type Source } from '../../desk/mix-sources.ts';
import type { Mix } from '../../desk/mixes.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import {
  DEFAULT_LAYOUT,
  keepPersonalLayout,
  usePersonalLayout,
  type PersonalLayout,
} from '../../store/personal-layouts.ts';
import { useModel } from '../parameters/useModel.ts';

export interface Row {
  readonly source: Source;
  readonly isShown: boolean;
  readonly isMe: boolean;
}

/** Everything that feeds a mix, as this device's owner has arranged it. */
export interface LineUp {
  readonly rows: readonly Row[];
  show(source: Source, isShown: boolean): void;
  claim(source: Source, isMe: boolean): void;
  move(source: Source, by: -1 | 1): void;
  putMeFirst(): void;
  reset(): void;
}

const rootsOf = ({ strip, right }: Source): string[] => (right ? [strip.root, right.root] : [strip.root]);
const isIn = (roots: readonly string[], source: Source): boolean =>
  rootsOf(source).some((root) => roots.includes(root));

function withSource(roots: readonly string[], source: Source, isMember: boolean): string[] {
  const own = rootsOf(source);
  return [...roots.filter((root) => !own.includes(root)), ...(isMember ? own : [])];
}

/** The named or already sent strips. One that is pulled fully down stays, rather than vanish under the finger. */
function useInUse(sources: readonly Source[]): readonly string[] {
  const [seen, setSeen] = useState<readonly string[]>([]);
  const fresh = useDerived((read) =>
    sources
      .filter(({ strip, name, send }) => !seen.includes(strip.root) && (name || Number(read(send.level)) > 0))
      .map(({ strip }) => strip.root)
      .join(' '),
  );
  if (fresh) setSeen([...seen, ...fresh.split(' ')]);
  return seen;
}

export function useLineUp(mix: Mix): LineUp {
  const family = useFamily();
  const key = `${family.id}${mix.master.root}`;
  const layout = usePersonalLayout(key);
  const sources = useModel(useCallback((read) => sourcesOf(family, mix, read), [family, mix]));
  const inUse = useInUse(sources);
  const { order, me, shown = inUse } = layout;

  const rows = useMemo(() => {
    const place = ({ strip: { root } }: Source): number =>
      order.includes(root) ? order.indexOf(root) : order.length;
    return [...sources]
      .sort((a, b) => place(a) - place(b))
      .map((source) => {
        const isMe = isIn(me, source);
        return { source, isMe, isShown: isMe || isIn(shown, source) };
      });
  }, [sources, order, me, shown]);

  const keep = (change: Partial<PersonalLayout>): void => keepPersonalLayout(key, { ...layout, ...change });
  return {
    rows,
    show: (source, isShown) =>
      keep({ shown: withSource(shown, source, isShown), me: isShown ? me : withSource(me, source, false) }),
    claim: (source, isMe) => keep({ me: withSource(me, source, isMe) }),
    move(source, by) {
      const moved = rows.map((row) => row.source);
      const from = moved.indexOf(source);
      moved.splice(Math.max(0, from + by), 0, ...moved.splice(from, 1));
      keep({ order: moved.flatMap(rootsOf) });
    },
    putMeFirst: () =>
      keep({
        order: [...rows]
          .sort((a, b) => Number(b.isMe) - Number(a.isMe))
          .flatMap(({ source }) => rootsOf(source)),
      }),
    reset: () => keepPersonalLayout(key, DEFAULT_LAYOUT),
  };
}
