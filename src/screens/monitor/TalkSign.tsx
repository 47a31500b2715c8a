import type { ReactElement } from 'react';
import { useMixerState } from '../../store/context.ts';
import { valueAt } from '../../store/state.ts';
import styles from './TalkSign.module.css';

/** The way to talkback from the header, and a frame round the whole page while it is open. */
export function TalkSign(): ReactElement | null {
  const open = useMixerState((state) =>
    state.family?.talkback
      ?.filter((address) => valueAt(state, address) === 1)
      .map((address) => address.slice(-1))
      .join(' and '),
  );
  const mayTalk = useMixerState((state) => state.grant?.role === 'engineer');
  if (open === undefined) return null;
  return (
    <>
      {mayTalk && (
        <a className={styles.link} href="#/monitor" data-open={open !== ''}>
          Talk
        </a>
      )}
      {open && (
        <div className={styles.sign} role="alert">
          <strong>Talkback {open} open</strong>
        </div>
      )}
    </>
  );
}
