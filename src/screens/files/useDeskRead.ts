import { useEffect, useMemo, useState } from 'react';
import type { Read } from '../../desk/spec.ts';
import { useMixer } from '../../store/context.ts';
import { valueAt } from '../../store/state.ts';

const EVERY_MS = 300;

/** The desk as it lately was. Comparing all of it on each frame of a fader's move would make the page stutter. */
export function useDeskRead(): Read {
  const { store } = useMixer();
  const [state, setState] = useState(store.getState);
  useEffect(() => {
    const timer = setInterval(
      () => setState((last) => (last.strips === store.getState().strips ? last : store.getState())),
      EVERY_MS,
    );
    return () => clearInterval(timer);
  }, [store]);
  return useMemo(() => (address) => valueAt(state, address), [state]);
}
