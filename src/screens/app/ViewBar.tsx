import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import { lastMixerPath } from '../mixer/mixer-path.ts';
import styles from './ViewBar.module.css';

/** A view's title, and the way back to the faders in the corner where a strip's pages have it too. */
export function ViewBar({ title }: { title: string }): ReactElement {
  return (
    <div className={styles.bar}>
      <a href={`#${lastMixerPath()}`}>
        <Icon name="faders" /> Mixer
      </a>
      <h2>{title}</h2>
    </div>
  );
}
