import type { ReactElement } from 'react';
import { useMixerState } from '../../store/context.ts';
import { valueAt } from '../../store/state.ts';
import styles from './Header.module.css';

export function SceneName(): ReactElement | null {
  const words = useMixerState((state) => {
    const scene = state.family?.currentScene((address) => valueAt(state, address));
    return scene && `Scene ${scene.number} ${scene.name}`.trim();
  });
  const isMusician = useMixerState((state) => state.grant?.role === 'musician');
  return words ? (
    <a className={styles.scene} href={isMusician ? undefined : '#/scenes'}>
      {words}
    </a>
  ) : null;
}
