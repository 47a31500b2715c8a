import type { ReactElement } from 'react';
import type { Strip } from '../../desk/family.ts';
import { describeInput } from '../../desk/headamps.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import styles from './Routing.module.css';

function InputLine({ strip }: { strip: Strip }): ReactElement {
  const family = useFamily();
  const { name, style } = useStripLook(strip);
  const input = useDerived((read) => describeInput(family, strip, read));
  return (
    <li style={style}>
      <b>
        {strip.short} {name}
      </b>{' '}
      <span>{input ?? 'Not read yet'}</span>
    </li>
  );
}

/** One line for each channel, saying where it comes from. */
export function InputList(): ReactElement {
  const strips = [...useFamily().strips.values()].filter(({ kind }) => kind === 'channel' || kind === 'aux');
  return (
    <section className={styles.scroll} tabIndex={0} aria-label="Where each channel comes from">
      <ul className={styles.inputs}>
        {strips.map((strip) => (
          <InputLine key={strip.root} strip={strip} />
        ))}
      </ul>
    </section>
  );
}
