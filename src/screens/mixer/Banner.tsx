import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import type { Mix } from '../../desk/mixes.ts';
import { sharedName } from '../../desk/names.ts';
import { useDerived } from '../../store/context.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import styles from './MixerScreen.module.css';

/** Says whose faders these are: the sends to a mix, or else the members of a DCA. */
export function Banner({ owner, mix, back }: { owner: Strip; mix?: Mix; back: string }): ReactElement {
  const look = useStripLook(owner);
  const name = useDerived((read) => sharedName(owner, mix?.right, read));
  return (
    <div className={styles.banner} style={look.style}>
      <a href={`#${back}`}>
        <Icon name="left" /> {mix ? 'Main mix' : 'All DCAs'}
      </a>
      <h2 aria-live="polite">
        <span>{mix ? `Sends to ${mix.label}` : `Spill of ${owner.label}`}</span> {name}
      </h2>
    </div>
  );
}
