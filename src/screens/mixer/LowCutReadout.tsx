import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { formatValue } from '../../desk/values.ts';
import { useValue } from '../../store/context.ts';
import { useParameter } from '../parameters/useParameter.ts';
import styles from './MixerStrip.module.css';

export function LowCutReadout({ strip }: { strip: Strip }): ReactElement {
  const { spec, value } = useParameter(`${strip.root}/preamp/hpf`);
  const isOn = useValue(`${strip.root}/preamp/hpon`);
  return (
    <span className={styles.lowCut} data-on={isOn === 1}>
      <Icon name="lowCut" size={10} />
      <span className="visually-hidden">low cut {isOn === 0 && 'off, '}</span>
      <span>{value === undefined ? '–' : formatValue(spec, value)}</span>
    </span>
  );
}
