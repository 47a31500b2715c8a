import type { ReactElement } from 'react';
import { Icon } from '../../../controls/index.ts';
import type { Strip } from '../../../desk/family.ts';
import { describeInput, headampOf, stripsOnHeadamp } from '../../../desk/headamps.ts';
import { stripTitle } from '../../../desk/names.ts';
import { useDerived, useFamily } from '../../../store/context.ts';
import { ChannelMeter } from '../../meters/ChannelMeter.tsx';
import { Panel } from '../../parameters/Panel.tsx';
import { ParameterControl, ParameterKnob, ParameterToggle } from '../../parameters/ParameterControls.tsx';
import { useStripLook } from '../../parameters/useStripLook.ts';
import styles from './InputPage.module.css';

/** The low cut is in the same node, but belongs with the EQ; name and colour have their own panel. */
const ELSEWHERE = /^preamp\/hp|^config\/(name|icon|color)$/;

function Headamp({ strip, headamp }: { strip: Strip; headamp: string }): ReactElement {
  const { parameters } = useFamily();
  const { title } = useStripLook(strip);
  return (
    <>
      <ParameterKnob className={styles.gain} address={`${headamp}/gain`} label={`${title} preamp gain`} />
      {parameters.has(`${headamp}/phantom`) && (
        <ParameterToggle
          className={styles.switch}
          address={`${headamp}/phantom`}
          label={`${title} 48 V`}
          tone="danger"
        >
          48 V
        </ParameterToggle>
      )}
    </>
  );
}

export function PreampPanel({ strip }: { strip: Strip }): ReactElement {
  const family = useFamily();
  const headamp = useDerived((read) => headampOf(family, strip, read));
  const origin = useDerived((read) => describeInput(family, strip, read));
  const idleTrim = useDerived((read) => family.inputOf(strip, read)?.idleTrim);
  const sharers = useDerived((read) =>
    (headamp ? stripsOnHeadamp(family, headamp, read) : [])
      .filter((other) => other !== strip)
      .map((other) => stripTitle(other, read, true))
      .join(', '),
  );
  const controlsOf = (path: string): ReactElement[] =>
    (family.nodes.get(`${strip.root}/${path}`)?.leaves ?? [])
      .filter(({ key, address }) => !ELSEWHERE.test(key) && address !== idleTrim)
      .map(({ address, spec }) => (
        <ParameterControl
          key={address}
          address={address}
          className={spec.kind === 'toggle' ? styles.switch : undefined}
        />
      ));
  const sources = controlsOf('config');
  return (
    <Panel title="Preamp" className={styles.wide}>
      {sources.length > 0 && (
        <div className={styles.source}>
          {sources}
          <p>
            {origin === undefined ? 'Routing not read yet' : <strong>{origin}</strong>}
            {origin !== undefined && !headamp && (
              <small>No preamp on this source{idleTrim ? '' : ', so trim only'}.</small>
            )}
          </p>
        </div>
      )}
      {headamp && <Headamp strip={strip} headamp={headamp} />}
      {controlsOf('preamp')}
      <ChannelMeter strip={strip} className={styles.meter} />
      {sharers && (
        <p className={styles.warning}>
          <Icon name="warning" size={16} /> Gain and 48 V are shared with {sharers}.
        </p>
      )}
    </Panel>
  );
}
