import type { ReactElement } from 'react';
import { Icon } from '../../../controls/index.ts';
import type { StereoLink } from '../../../desk/family.ts';
import { stripTitle } from '../../../desk/names.ts';
import { useDerived, useFamily } from '../../../store/context.ts';
import { Panel } from '../../parameters/Panel.tsx';
import { ParameterControl, ParameterToggle } from '../../parameters/ParameterControls.tsx';
import styles from './InputPage.module.css';

export function LinkPanel({ link }: { link: StereoLink }): ReactElement {
  const { strips, nodes } = useFamily();
  const pair = useDerived((read) =>
    [link.left, link.right]
      .flatMap((root) => strips.get(root) ?? [])
      .map((strip) => stripTitle(strip, read, true))
      .join(' and '),
  );
  const toggle = (
    <ParameterToggle address={link.address}>
      <Icon name="link" /> Link
    </ParameterToggle>
  );
  return (
    <Panel title="Stereo link" action={toggle}>
      <p className={styles.note}>
        <strong>{pair}.</strong> Every linked pair on the desk shares:
      </p>
      <div className={styles.shared}>
        {nodes.get('/config/linkcfg')?.leaves.map(({ address }) => (
          <ParameterControl key={address} address={address} />
        ))}
      </div>
    </Panel>
  );
}
