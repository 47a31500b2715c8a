import { useMemo } from 'react';
import type { ContinuousProps, Feed } from '../../controls/index.ts';
import { valueOfWire } from '../../desk/laws.ts';
import { useDerived, useMixer } from '../../store/context.ts';
import { createWatch } from '../../store/watch.ts';
import { useContinuousParameter } from './useContinuousParameter.ts';
import { useSpec } from './useParameter.ts';

/** Like `useContinuousParameter`, but the value reaches the fader past React. `value` is that of the last render. */
export function useFaderParameter(address: string): ContinuousProps & { feed: Feed } {
  const { store } = useMixer();
  const spec = useSpec(address);
  const feed = useMemo((): Feed => {
    const { read, subscribe } = createWatch(store);
    return {
      subscribe,
      get() {
        const wire = read(address);
        return spec?.kind === 'ranged' && typeof wire === 'number' ? valueOfWire(spec.law, wire) : undefined;
      },
    };
  }, [store, address, spec]);
  const isKnown = useDerived((read) => read(address) !== undefined);
  return { ...useContinuousParameter(address, false), value: isKnown ? feed.get() : undefined, feed };
}
