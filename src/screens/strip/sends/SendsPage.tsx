import type { ReactElement } from 'react';
import { Icon } from '../../../controls/index.ts';
import type { Send, Strip } from '../../../desk/family.ts';
import { mixAt, sendTo, switchOf, type Mix } from '../../../desk/mixes.ts';
import { sharedName } from '../../../desk/names.ts';
import { useDerived, useFamily } from '../../../store/context.ts';
import { bankPath } from '../../mixer/mixer-path.ts';
import { SendSwitch } from '../../mixer/StripParts.tsx';
import { Panel } from '../../parameters/Panel.tsx';
import { ParameterChoice, ParameterControl, ParameterSlider } from '../../parameters/ParameterControls.tsx';
import { useMixes } from '../../parameters/useMixes.ts';
import { useStripLook } from '../../parameters/useStripLook.ts';
import type { PageProps } from '../pages.ts';
import styles from './SendsPage.module.css';

function SendCard({ strip, mix, send }: { strip: Strip; mix: Mix; send: Send }): ReactElement {
  const look = useStripLook(mix.master);
  const name = useDerived((read) => sharedName(mix.master, mix.right, read));
  const family = useFamily();
  const on = useDerived((read) => switchOf(family, send, read));
  const sharer = strip.sends.find((other) => other.tap === send.tap && other.target !== send.target);
  const sharedWith = !mix.right && sharer && family.strips.get(sharer.target);
  return (
    <div className={styles.send} style={look.style} role="group" aria-label={`Send to ${mix.label} ${name}`}>
      <a className={styles.target} href={`#${bankPath(undefined, mix.master)}`}>
        <small>{mix.label}</small> <b>{name}</b>
      </a>
      {send.pan && <ParameterSlider className={styles.pan} address={send.pan} variant="compact" />}
      {sharedWith && <small className={styles.shared}>Same tap as {sharedWith.short}</small>}
      <ParameterChoice className={styles.tap} address={send.tap} caption="" asList />
      <div className={styles.level}>
        {on && <SendSwitch className={styles.on} address={on} />}
        <ParameterSlider address={send.level} />
      </div>
    </div>
  );
}

function MainAssignment({ strip: { root } }: PageProps): ReactElement | null {
  const { parameters } = useFamily();
  const switches = ['st', 'lr', 'mono']
    .map((leaf) => `${root}/mix/${leaf}`)
    .filter((each) => parameters.has(each));
  const monoLevel = `${root}/mix/mlevel`;
  if (switches.length === 0) return null;
  return (
    <Panel
      className={styles.main}
      title="Main outputs"
      action={
        <div className={styles.level}>
          {switches.map((address) => (
            <ParameterControl key={address} address={address} />
          ))}
        </div>
      }
    >
      {parameters.has(monoLevel) && <ParameterSlider address={monoLevel} caption="Mono level" />}
    </Panel>
  );
}

export function SendsPage({ strip }: PageProps): ReactElement {
  const mixes = useMixes();
  const own = mixAt(mixes, strip.root);
  return (
    <div className={styles.page}>
      {own && (
        <a className={styles.onFader} href={`#${bankPath(undefined, own.master)}`}>
          <Icon name="faders" /> Mix {own.label} with sends on fader
        </a>
      )}
      {mixes.map((mix) => {
        const send = sendTo(strip, mix);
        return send && <SendCard key={send.target} strip={strip} mix={mix} send={send} />;
      })}
      <MainAssignment strip={strip} />
    </div>
  );
}
