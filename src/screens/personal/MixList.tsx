import type { ReactElement } from 'react';
import { classes } from '../../controls/index.ts';
import { sharedName } from '../../desk/mix-sources.ts';
import type { Mix } from '../../desk/mixes.ts';
import { useDerived } from '../../store/context.ts';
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
      <div className={styles.top}>
        <h2>
          Personal mixes <small>Each as its musician has it</small>
        </h2>
      </div>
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
