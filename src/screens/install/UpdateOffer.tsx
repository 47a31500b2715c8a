import { useState } from 'react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../controls/index.ts';
import styles from './Shell.module.css';
import { ReloadButton } from './ReloadButton.tsx';
import { update } from './updates.ts';

export function UpdateOffer(): ReactElement | null {
  const isOffered = useStore(update, (state) => state.isOffered);
  const [isPutOff, setPutOff] = useState(false);
  if (!isOffered || isPutOff) return null;
  return (
    <div className={styles.offer} role="status" aria-label="Update">
      An update is ready.
      <Button onClick={() => setPutOff(true)}>Later</Button>
      <ReloadButton>Reload</ReloadButton>
    </div>
  );
}
