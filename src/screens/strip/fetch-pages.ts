import { createStore } from 'zustand/vanilla';
import type { Mixer } from '../../store/mixer.ts';
import type { BODIES } from './page-bodies.ts';

/** Not React's `lazy`, which holds back for 300 ms what it has once waited for. */
export const fetchedPages = createStore<{ bodies?: typeof BODIES; hasFailed?: boolean }>(() => ({}));

export function fetchPages(): void {
  import('./page-bodies.ts').then(
    ({ BODIES: bodies }) => fetchedPages.setState({ bodies }),
    () => fetchedPages.setState({ hasFailed: true }),
  );
}

/** The mixer does not wait for the strip pages. They are fetched at the first sign of a person. */
export function fetchPagesEarly(store: Mixer['store']): void {
  const stop = new AbortController();
  const onPerson = (): void => {
    // Browsers remember a failed import, so it is not tried while the relay is out of reach.
    if (store.getState().relay !== 'connected') return;
    stop.abort();
    fetchPages();
  };
  for (const type of ['pointermove', 'pointerdown', 'keydown', 'focusin'])
    document.addEventListener(type, onPerson, { capture: true, signal: stop.signal });
}
