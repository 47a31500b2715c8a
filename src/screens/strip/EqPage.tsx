import type { ReactElement } from 'react';
import { useFamily } from '../../store/context.ts';
import { Panel } from '../parameters/Panel.tsx';
import { ParameterChoice, ParameterControl, ParameterKnob } from '../parameters/ParameterControls.tsx';
import styles from './EqPage.module.css';
import type { PageProps } from './pages.ts';

export function EqPage({ strip: { root, bands } }: PageProps): ReactElement {
  const { parameters } = useFamily();
  return (
    <div className={styles.page}>
      <ParameterControl address={`${root}/eq/on`} caption="EQ on" />
      <div className={styles.bands}>
        {parameters.has(`${root}/preamp/hpf`) && (
          <Panel title="Low cut" action={<ParameterControl address={`${root}/preamp/hpon`} caption="On" />}>
            <ParameterKnob address={`${root}/preamp/hpf`} caption="Frequency" />
            <ParameterControl address={`${root}/preamp/hpslope`} caption="Slope" />
          </Panel>
        )}
        {bands.map((band, index) => (
          <Panel
            key={band}
            title={`Band ${index + 1}`}
            action={<ParameterChoice address={`${band}/type`} caption="" />}
          >
            <ParameterKnob address={`${band}/f`} />
            <ParameterKnob address={`${band}/g`} />
            <ParameterKnob address={`${band}/q`} />
          </Panel>
        ))}
      </div>
    </div>
  );
}
