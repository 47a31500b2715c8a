import { lazy, Suspense, useCallback, useState } from 'react';
import type { ReactElement } from 'react';
import { InsertLink } from '../../effects/EffectLinks.tsx';
import { Segmented } from '../../../controls/index.ts';
import { graphicBandsOf } from '../../../desk/equaliser.ts';
import type { Read } from '../../../desk/spec.ts';
import { useIsPhone } from '../../../hooks/index.ts';
import { useFamily } from '../../../store/context.ts';
import { ParameterControl } from '../../parameters/ParameterControls.tsx';
import { useModel } from '../../parameters/useModel.ts';
import { BlockBar } from '../clipboard/BlockBar.tsx';
import type { PageProps } from '../pages.ts';
import { BandPanel, LowCutPanel } from './BandPanels.tsx';
import { EqGraph } from './EqGraph.tsx';
import styles from './EqPage.module.css';
import { LOW_CUT } from './plot.ts';
import { RtaNote, RtaSwitch, RtaTrace } from './Rta.tsx';

const GraphicEq = lazy(async () => ({ default: (await import('./GraphicEq.tsx')).GraphicEq }));

function ParametricEq({ strip }: PageProps): ReactElement {
  const { root, bands } = strip;
  const hasLowCut = useFamily().parameters.has(`${root}/preamp/hpf`);
  const isPhone = useIsPhone();
  const [selected, select] = useState('1');
  const parts = [
    ...(hasLowCut ? [{ value: LOW_CUT, label: 'Low cut' }] : []),
    ...bands.map((_, index) => ({ value: String(index + 1), label: String(index + 1) })),
  ];
  return (
    <>
      <div className={styles.plot}>
        <EqGraph strip={strip} selected={selected} onSelect={select}>
          <RtaTrace strip={strip} />
        </EqGraph>
        <RtaNote strip={strip} />
      </div>
      {isPhone && <Segmented label="Band" value={selected} options={parts} onChange={select} />}
      <div className={styles.cards}>
        {parts
          .filter(({ value }) => !isPhone || value === selected)
          .map(({ value }) => {
            const props = { strip, isSelected: value === selected, onSelect: () => select(value) };
            return value === LOW_CUT ? (
              <LowCutPanel key={value} {...props} />
            ) : (
              <BandPanel key={value} index={Number(value) - 1} {...props} />
            );
          })}
      </div>
    </>
  );
}

export function EqPage({ strip }: PageProps): ReactElement {
  const { root } = strip;
  const family = useFamily();
  const graphic = useModel(useCallback((read: Read) => graphicBandsOf(family, strip, read), [family, strip]));
  return (
    <div className={styles.page}>
      <BlockBar strip={strip} block="eq">
        <ParameterControl address={`${root}/eq/on`} caption="EQ on" />
        <ParameterControl address={`${root}/eq/mode`} caption="" />
        <RtaSwitch strip={strip} />
        <InsertLink strip={strip} onlyGraphic />
      </BlockBar>
      <Suspense>
        {graphic ? <GraphicEq strip={strip} addresses={graphic} /> : <ParametricEq strip={strip} />}
      </Suspense>
    </div>
  );
}
