import type { ReactElement } from 'react';
import { classes } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { isShared } from '../../desk/links.ts';
import type { Mix } from '../../desk/mixes.ts';
import { capitalised } from '../../desk/names.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import { ParameterSlider, ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useSilencer } from '../parameters/useGroups.ts';
import { PairMeter } from './PairMeter.tsx';
import styles from './Personal.module.css';

function Master({ title, strip, right }: { title: string; strip: Strip; right?: Strip }): ReactElement {
  const silencer = useSilencer(strip);
  return (
    <div className={classes(styles.row, styles.master)}>
      <div className={styles.title}>
        <h3>{title}</h3>
        {silencer && <strong>{capitalised(silencer.words)}</strong>}
      </div>
      <div className={styles.extras}>
        <ParameterToggle className={styles.mute} address={strip.on} tone="mute">
          Mute
        </ParameterToggle>
      </div>
      <ParameterSlider
        className={styles.level}
        address={strip.fader}
        variant="large"
        meter={<PairMeter left={strip} right={right} />}
      />
    </div>
  );
}

/** A mix's master. A stereo mix has two while the desk does not link faders and mutes. */
export function MasterRow({ mix: { master, right } }: { mix: Mix }): ReactElement {
  const family = useFamily();
  const isOneFader = useDerived((read) => isShared(family, 'mix/fader', read));
  if (!right || isOneFader) return <Master title="Master" strip={master} right={right} />;
  return (
    <div>
      <Master title="Master left" strip={master} />
      <Master title="Master right" strip={right} />
    </div>
  );
}
