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
    const timer = setInterval(() => {
      const now = store.getState();
      // Drawing would hold up a run, which sends only as fast as the page takes in confirmations.
      if (!now.run || now.run.ending) setState((last) => (last.strips === now.strips ? last : now));
    }, EVERY_MS);
    return () => clearInterval(timer);
  }, [store]);
  return useMemo(() => (address) => valueAt(state, address), [state]);
}
