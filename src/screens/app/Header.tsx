import type { ReactElement } from 'react';
import { useMixerState } from '../../store/context.ts';
import { TalkSign } from '../monitor/TalkSign.tsx';
import { GroupButtons } from './GroupButtons.tsx';
import styles from './Header.module.css';
import { linkWords } from './link-words.ts';
import { Menu } from './Menu.tsx';
import { SceneName } from './SceneName.tsx';
import { UndoButtons } from './UndoButtons.tsx';

export function Header(): ReactElement {
  const relay = useMixerState((state) => state.relay);
  const status = useMixerState((state) => state.status);
  const role = useMixerState((state) => state.grant?.role);
  const { tone, state, advice } = linkWords({ relay, status });
  const isSyncing = relay === 'connected' && status?.link === 'syncing';
  return (
    <header className={styles.header} data-tone={tone}>
      <div className={styles.desk}>
        <h1>{status?.desk?.name || 'Faderwire'}</h1>
        <div className={styles.line}>
          {status?.demo && <span className={styles.demo}>Demo</span>}
          {role === 'viewer' && <span className={styles.demo}>View only</span>}
          {/* With advice, the alert speaks instead. */}
          <span className={styles.link} role="status" aria-label="Link" aria-live={advice ? 'off' : 'polite'}>
            {state}
          </span>
          {isSyncing && <progress value={status.progress} aria-label="Reading the desk" />}
          <SceneName />
        </div>
      </div>
      {role !== 'musician' && <GroupButtons />}
      <TalkSign />
      <UndoButtons />
      <Menu />
    </header>
  );
}
