import type { ReactElement } from 'react';
import { useMixerState } from '../../store/context.ts';
import { valueAt } from '../../store/state.ts';
import styles from './Header.module.css';

export function SceneName(): ReactElement | null {
  const sceneWords = useMixerState((state) => {
    const scene = state.family?.currentScene((address) => valueAt(state, address));
    return scene && `Scene ${scene.number} ${scene.name}`.trim();
  });
  const isMusician = useMixerState((state) => state.grant?.role === 'musician');
  const file = useMixerState((state) => state.status?.file);
  const words = file ?? sceneWords;
  return words ? (
    <a className={styles.scene} href={isMusician ? undefined : file ? '#/files' : '#/scenes'}>
      {words}
    </a>
  ) : null;
}
