import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import styles from './App.module.css';

export function Notices(): ReactElement {
  const notices = useMixerState((state) => state.notices);
  return (
    <div className={styles.notices} role="log" aria-label="Notices">
      {notices.map(({ id, text, tone }) => (
        <p key={id} className={styles.notice} data-tone={tone}>
          {tone === 'warning' && <Icon name="warning" size={18} />}
          {text}
        </p>
      ))}
    </div>
  );
}
