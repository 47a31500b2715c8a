import { useEffect, useLayoutEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useMixerState } from '../../store/context.ts';
import { focusPage } from '../keys/focus.ts';
import { fetchedPages, fetchPages } from './fetch-pages.ts';
import type { PageId, PageProps } from './pages.ts';
import styles from './StripScreen.module.css';

export function PageBody({ id, strip }: PageProps & { id: PageId }): ReactElement {
  const { bodies, hasFailed } = useStore(fetchedPages);
  const [hasWaited] = useState(!bodies);
  const canFetch = useMixerState(({ relay }) => relay === 'connected');
  useEffect(() => {
    if (canFetch && !bodies) fetchPages();
  }, [canFetch, bodies]);
  useLayoutEffect(() => {
    // A key that opened the page had only its tab to put the focus on.
    if (bodies && hasWaited && document.activeElement?.matches('[aria-current]:focus-visible')) focusPage();
  }, [bodies, hasWaited]);

  if (!bodies && hasFailed) throw new Error('The strip pages could not be fetched.');
  if (!bodies) return <p className={styles.waiting}>Loading this page from the relay…</p>;
  const Body = bodies[id];
  return <Body strip={strip} />;
}
