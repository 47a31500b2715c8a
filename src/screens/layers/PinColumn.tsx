import type { ReactElement } from 'react';
import { capitalised } from '../../desk/names.ts';
import { formatValue } from '../../desk/values.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import { ParameterChoice, ParameterKnob, ParameterToggle } from '../parameters/ParameterControls.tsx';
import { useParameter } from '../parameters/useParameter.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import styles from './PinColumn.module.css';
import { addressOf, followsRouting, type Pin } from './pins.ts';

function PinControl({ pin, address, label }: { pin: Pin; address: string; label?: string }): ReactElement {
  const { spec, value } = useParameter(address);
  if (spec.kind === 'choice') return <ParameterChoice {...{ address, label }} caption="" asList />;
  if (spec.kind !== 'toggle') return <ParameterKnob {...{ address, label }} caption="" />;
  const isMute = address === pin.strip.on;
  const tone = isMute ? 'mute' : pin.key === 'solo' ? 'solo' : spec.caution ? 'danger' : 'accent';
  const state = value === undefined ? '–' : capitalised(formatValue(spec, value));
  return (
    <ParameterToggle {...{ address, label, tone }} data-says={isMute ? undefined : state}>
      {isMute && 'Mute'}
    </ParameterToggle>
  );
}

function PinCard({ pin }: { pin: Pin }): ReactElement {
  const family = useFamily();
  const { name, title, style } = useStripLook(pin.strip);
  const address = useDerived((read) => addressOf(family, pin, read));
  const label = followsRouting(pin) ? `${title} ${pin.label}` : undefined;
  return (
    <div className={styles.pin} style={style}>
      {/* The control's own name says all of this. */}
      <p aria-hidden={address !== undefined}>
        <b>
          <small>{pin.strip.short}</small> {name}
        </b>{' '}
        {capitalised(pin.label)}
      </p>
      {/* New routing makes a new control, so that a finger cannot carry its drag over to another preamp. */}
      {address ? <PinControl key={address} {...{ pin, address, label }} /> : <p>No preamp</p>}
    </div>
  );
}

export function PinColumn({ pins }: { pins: readonly Pin[] }): ReactElement {
  return (
    <div className={styles.column}>
      {pins.map((pin) => (
        <PinCard key={`${pin.strip.root} ${pin.key}`} pin={pin} />
      ))}
    </div>
  );
}
