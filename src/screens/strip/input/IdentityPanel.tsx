import type { ReactElement } from 'react';
import { Toggle } from '../../../controls/index.ts';
import type { Strip } from '../../../desk/family.ts';
import { Panel } from '../../parameters/Panel.tsx';
import { ParameterText } from '../../parameters/ParameterText.tsx';
import { useParameter } from '../../parameters/useParameter.ts';
import { cssColorOf, tintOf } from '../../parameters/useStripLook.ts';
import styles from './InputPage.module.css';

function Swatches({ address }: { address: string }): ReactElement {
  const { spec, value, title, disabled, set } = useParameter(address);
  const options = spec.kind === 'choice' ? spec.options : [];
  return (
    <div className={styles.swatches} role="group" aria-label={title}>
      {options.map(({ label }, color) => (
        <Toggle
          key={color}
          style={tintOf(cssColorOf(color))}
          data-inverted={color >= options.length / 2}
          label={label}
          address={address}
          pressed={value === undefined ? undefined : value === color}
          disabled={disabled}
          onChange={(isNew) => isNew && set(color)}
        >
          {value === color && '✓'}
        </Toggle>
      ))}
    </div>
  );
}

export function IdentityPanel({ strip }: { strip: Strip }): ReactElement {
  return (
    <Panel title="Name and colour" className={styles.wide}>
      <ParameterText address={strip.name} />
      <Swatches address={strip.color} />
    </Panel>
  );
}
