import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { ReloadButton } from './ReloadButton.tsx';
import styles from './Shell.module.css';
import { update } from './updates.ts';

/** The menu's way to the install page, and to an update that was put off. */
export function InstallLine({ onLeave }: { onLeave(): void }): ReactElement {
  const isOffered = useStore(update, (state) => state.isOffered);
  return (
    <div className={styles.line}>
      <a href="#/install" onClick={onLeave}>
        Install on this device
      </a>
      {isOffered && <ReloadButton>Reload to update</ReloadButton>}
    </div>
  );
}
