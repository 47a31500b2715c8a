import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { DRIVE, TAPE, TAPE_STATE, TRANSPORT } from '../../desk/monitor.ts';
import type { WireValue } from '../../desk/spec.ts';
import { twoDigits } from '../../desk/table.ts';
import { formatValue } from '../../desk/values.ts';
import { useEngineerLocked, useFamily, useMixer } from '../../store/context.ts';
import { message } from '../../wire/osc.ts';
import { Panel } from '../parameters/Panel.tsx';
import { ParameterControl } from '../parameters/ParameterControls.tsx';
import { useValues } from '../parameters/useValues.ts';
import styles from './Recorder.module.css';

const WATCHED = [TAPE_STATE, DRIVE, `${TAPE}/file`, `${TAPE}/etime`, `${TAPE}/rtime`];
const SETTINGS = ['gainL', 'gainR', 'autoplay'].map((leaf) => `/config/tape/${leaf}`);
const POLL_MS = 500;

function clockTime(seconds: WireValue | undefined): string {
  if (typeof seconds !== 'number' || seconds < 0) return '–:––:––';
  return `${Math.floor(seconds / 3600)}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
}

const isTaking = (state: WireValue | undefined): boolean =>
  state === TRANSPORT.record || state === TRANSPORT.recordPause;

export function RecorderScreen(): ReactElement {
  const mixer = useMixer();
  const { parameters } = useFamily();
  const [state, drive, file, elapsed, remaining] = useValues(WATCHED);
  const isLocked = useEngineerLocked() || state === undefined;
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) for (const address of WATCHED) mixer.tell(message(address));
    }, POLL_MS);
    return () => clearInterval(timer);
  }, [mixer]);

  const spec = parameters.get(TAPE_STATE)?.spec;
  if (!spec) return <p className={styles.screen}>This desk has no USB recorder.</p>;
  const send = (wanted: number): void => void mixer.act(TAPE_STATE, wanted);
  function stop(): void {
    if (!isTaking(state)) return send(TRANSPORT.stop);
    mixer.ask({
      title: 'Stop the recording?',
      text: 'The file is closed, and cannot be continued.',
      confirmLabel: 'Stop recording',
      onConfirm: () => send(TRANSPORT.stop),
      stillHolds: () => isTaking(mixer.read(TAPE_STATE)),
    });
  }
  const isPlaying = state === TRANSPORT.play;
  const cannotStart = isLocked || drive !== 1;
  const dropouts = typeof remaining === 'number' && remaining < -1 ? -remaining - 1 : 0;
  return (
    <div className={styles.screen}>
      <Panel title="USB recorder">
        <div className={styles.display} data-recording={state === TRANSPORT.record}>
          <strong role="status" aria-label="Recorder">
            {drive === 0
              ? 'No USB drive is mounted'
              : state === undefined
                ? 'Not read yet'
                : formatValue(spec, state)}
          </strong>
          <div role="timer" aria-label="Elapsed time">
            {clockTime(elapsed)}
          </div>
          <span>{dropouts ? `Dropouts: ${dropouts}` : `${clockTime(remaining)} remaining`}</span>
          <span>{file === '' ? 'No file' : file}</span>
        </div>
        <div className={styles.transport}>
          <Button disabled={isLocked} onClick={stop}>
            Stop
          </Button>
          <Button
            disabled={cannotStart || isTaking(state)}
            onClick={() => send(isPlaying ? TRANSPORT.pause : TRANSPORT.play)}
          >
            {isPlaying ? 'Pause' : 'Play'}
          </Button>
          <Button
            tone="danger"
            disabled={cannotStart || state === TRANSPORT.record}
            onClick={() => send(TRANSPORT.record)}
          >
            Record
          </Button>
        </div>
      </Panel>
      {SETTINGS.some((address) => parameters.has(address)) && (
        <Panel title="Settings">
          {SETTINGS.map((address) => (
            <ParameterControl key={address} address={address} />
          ))}
        </Panel>
      )}
    </div>
  );
}
