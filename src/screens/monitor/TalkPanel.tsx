import { useState } from 'react';
import type { ReactElement } from 'react';
import { Toggle } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { stripsOfKind } from '../../desk/table.ts';
import { useFamily, useValue } from '../../store/context.ts';
import { Panel } from '../parameters/Panel.tsx';
import { ParameterKnob, ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useParameter } from '../parameters/useParameter.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import { HoldToTalk } from './HoldToTalk.tsx';
import styles from './Monitor.module.css';

function Destination({ address, strip, bit }: { address: string; strip: Strip; bit: number }): ReactElement {
  const { value, disabled, set } = useParameter(address);
  const { name } = useStripLook(strip);
  return (
    <Toggle
      className={styles.destination}
      address={address}
      pressed={typeof value === 'number' ? (value & (1 << bit)) !== 0 : undefined}
      disabled={disabled}
      onChange={() => set(Number(value) ^ (1 << bit))}
    >
      <span>{strip.short}</span> <small>{name}</small>
    </Toggle>
  );
}

export function TalkPanel({ address }: { address: string }): ReactElement {
  const name = address.slice(-1);
  const settings = `/config/talk/${name}`;
  const { value, disabled, set } = useParameter(address);
  const [isHeld, setHeld] = useState(false);
  const reachesNobody = useValue(`${settings}/destmap`) === 0;
  const isOff = useValue('/config/talk/enable') === 0;
  const warning = isOff
    ? 'Talkback is not enabled: see below'
    : reachesNobody && 'No destination: nobody hears it';
  // In the order of the mask's bits.
  const targets = stripsOfKind([...useFamily().strips.values()], ['bus', 'main', 'mono']);
  return (
    <Panel title={`Talkback ${name}`} action={warning && <span className={styles.warning}>{warning}</span>}>
      <div className={styles.row}>
        <HoldToTalk address={address} name={name} isHeld={isHeld} onHold={setHeld} />
        <div className={styles.stack}>
          <Toggle
            label={`Latch talkback ${name}`}
            address={address}
            tone="danger"
            pressed={value === undefined ? undefined : value === 1 && !isHeld}
            disabled={disabled}
            onChange={(on) => set(Number(on))}
          >
            Latch
          </Toggle>
          <ParameterToggle address={`${settings}/dim`}>Dims monitor</ParameterToggle>
        </div>
        <ParameterKnob address={`${settings}/level`} />
      </div>
      <div className={styles.destinations} role="group" aria-label={`Talkback ${name} destinations`}>
        {targets.map((strip, bit) => (
          <Destination key={strip.root} address={`${settings}/destmap`} strip={strip} bit={bit} />
        ))}
      </div>
    </Panel>
  );
}
