import { useRef } from 'react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../../controls/index.ts';
import { useMixer } from '../../store/context.ts';
import { midiMappings } from '../../store/midi-mappings.ts';
import { navigate } from '../app/route.ts';
import { Panel } from '../parameters/Panel.tsx';
import { MappingRow } from './MappingRow.tsx';
import { keysOf } from './messages.ts';
import type { Access } from './midi-state.ts';
import styles from './Midi.module.css';
import { pageMidi } from './page-midi.tsx';
import { matchPorts } from './ports.ts';

const WORDS: Readonly<Record<Access, string>> = {
  off: 'Work the desk from the faders, knobs and buttons of a MIDI controller on this device. The browser may ask for permission.',
  asking: 'Waiting for the browser’s permission.',
  on: 'MIDI is on, in every view.',
  elsewhere: 'Another tab of Faderwire has the controllers. Connect to bring them here.',
  denied: 'The browser was not allowed to use MIDI. Allow it in this site’s settings, then connect again.',
  failed:
    'The browser could not start MIDI. Close other programs that use the controller, then connect again.',
  insecure:
    'Browsers offer no Web MIDI over plain http. Open Faderwire at localhost, or start it with --https. Safari has none at all.',
  unsupported:
    'This browser has no Web MIDI. Safari and iPads lack it; use Chrome, Edge or Firefox on a laptop.',
};

export function MidiScreen(): ReactElement {
  const midi = pageMidi(useMixer());
  const { access, ports } = useStore(midi.store);
  const { mappings } = useStore(midiMappings);
  const countRef = useRef<HTMLParagraphElement>(null);
  const portOf = matchPorts(
    mappings.map(({ port }) => port),
    ports,
  );
  const isOn = access === 'on';

  function learn(): void {
    midi.learning.start();
    navigate('/');
  }

  return (
    <div className={styles.screen}>
      <Panel
        title="Controllers"
        action={
          !['insecure', 'unsupported'].includes(access) && (
            <Button
              tone={isOn ? 'plain' : 'primary'}
              onClick={isOn ? midi.disconnect : () => void midi.connect()}
            >
              {isOn ? 'Switch off' : 'Connect'}
            </Button>
          )
        }
      >
        <p className={styles.hint} role="status">
          {WORDS[access]} {isOn && ports.length === 0 && 'No controller is plugged in.'}
        </p>
        {ports.length > 0 && (
          <ul className={styles.rows} aria-label="Ports">
            {ports.map(({ id, name, send }) => (
              <li key={id} data-live>
                <span>
                  <b>{name}</b>
                  <small>{send ? 'Input and output' : 'Input only, so no feedback'}</small>
                </span>
              </li>
            ))}
          </ul>
        )}
      </Panel>
      <Panel
        title="Mappings"
        action={
          <Button tone={isOn ? 'primary' : 'plain'} disabled={ports.length === 0} onClick={learn}>
            Learn
          </Button>
        }
      >
        <p ref={countRef} className={styles.hint} tabIndex={-1}>
          {mappings.length === 0
            ? 'None yet. Press Learn, pick a control in any view, then move the controller.'
            : `${mappings.length} kept on this device. A fader takes over when it reaches the desk’s value.`}
        </p>
        {mappings.length > 0 && (
          <ul className={styles.rows} aria-label="Mappings">
            {mappings.map((mapping) => (
              <MappingRow
                key={`${mapping.port.id} ${mapping.port.name} ${keysOf(mapping.source)[0]}`}
                mapping={mapping}
                isPlugged={!!portOf(mapping.port)}
                onRemoved={() => countRef.current?.focus({ preventScroll: true })}
              />
            ))}
          </ul>
        )}
      </Panel>
    </div>
  );
}
