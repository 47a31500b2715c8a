import type { ReactElement } from 'react';
import { useMixerState } from '../../store/context.ts';
import { valueAt } from '../../store/state.ts';
import styles from './Header.module.css';

export function SceneName(): ReactElement | null {
  const words = useMixerState((state) => {
    const scene = state.family?.currentScene((address) => valueAt(state, address));
    return scene && `Scene ${scene.number} ${scene.name}`.trim();
  });
  return words ? <span className={styles.scene}>{words}</span> : null;
}
