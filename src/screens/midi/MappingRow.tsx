import type { ReactElement } from 'react';
import { Button, Toggle } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import { isButton, midiMappings, type Mapping } from '../../store/midi-mappings.ts';
import { sourceWords } from './messages.ts';
import { readoutAt, specOfMapping, titleAt } from './targets.ts';

interface MappingRowProps {
  mapping: Mapping;
  isPlugged: boolean;
  onRemoved(): void;
}

export function MappingRow({ mapping, isPlugged, onRemoved }: MappingRowProps): ReactElement {
  const { address, source, port, meaning, feedback, latching } = mapping;
  const title = useMixerState((state) => titleAt(state, address));
  const readout = useMixerState((state) => specOfMapping(state, mapping) && readoutAt(state, address));
  const replace = (...by: Mapping[]): void =>
    midiMappings.setState(({ mappings }) => ({
      mappings: mappings.flatMap((each) => (each === mapping ? by : [each])),
    }));
  const feedbackName = isButton(source) ? 'LED' : 'Motor';
  return (
    <li data-live={(isPlugged && !!readout) || undefined}>
      <span>
        <b>{title}</b>
        <small>
          {sourceWords(source)} · {port.name}
          {!isPlugged && ' (not connected)'}
        </small>
        {!readout && (
          <small>Idle: {meaning ? `this effect has no ${meaning} there` : 'not on this desk'}</small>
        )}
      </span>
      <data>{readout}</data>
      <div>
        {isButton(source) && (
          <Toggle
            label={`Latching button for ${title}`}
            pressed={latching}
            onChange={(next) => replace({ ...mapping, latching: next })}
          >
            Latching
          </Toggle>
        )}
        <Toggle
          label={`${feedbackName} for ${title}`}
          pressed={feedback}
          onChange={(next) => replace({ ...mapping, feedback: next })}
        >
          {feedbackName}
        </Toggle>
        <Button
          label={`Remove ${title}`}
          onClick={() => {
            replace();
            onRemoved();
          }}
        >
          Remove
        </Button>
      </div>
    </li>
  );
}
