import type { ReactElement } from 'react';
import { classes } from '../../controls/index.ts';
import { sharedName } from '../../desk/names.ts';
import type { Mix } from '../../desk/mixes.ts';
import { useDerived } from '../../store/context.ts';
import { ViewBar } from '../app/ViewBar.tsx';
import { useStripLook } from '../parameters/useStripLook.ts';
import styles from './Personal.module.css';

function MixLink({ mix: { master, right, label } }: { mix: Mix }): ReactElement {
  const name = useDerived((read) => sharedName(master, right, read));
  return (
    <li style={useStripLook(master).style}>
      <a href={`#/mix${master.root}`}>
        <b>{name || label}</b> {name && <small>{label}</small>}
      </a>
    </li>
  );
}

export function MixList({ mixes }: { mixes: readonly Mix[] }): ReactElement {
  return (
    <div className={styles.screen}>
      <ViewBar title="Personal mixes" />
      <div className={styles.scroller}>
        <ul className={classes(styles.rows, styles.mixes)}>
          {mixes.map((mix) => (
            <MixLink key={mix.master.root} mix={mix} />
          ))}
        </ul>
      </div>
    </div>
  );
}
