import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import styles from './App.module.css';
import { linkWords } from './link-words.ts';

export function LinkAlert(): ReactElement | null {
  const relay = useMixerState((state) => state.relay);
  const status = useMixerState((state) => state.status);
  const isEngineer = useMixerState((state) => state.grant?.role === 'engineer');
  const { state, advice } = linkWords({ relay, status });
  if (!advice) return null;
  return (
    <div className={styles.alert} role="alert">
      <Icon name="warning" size={40} />
      <div>
        <strong>{state}</strong> {advice}{' '}
        {isEngineer && relay === 'connected' && <a href="#/desk">Choose a desk</a>}
      </div>
    </div>
  );
}
