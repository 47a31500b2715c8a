import { useRef, useState, type ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { valueOfWire, wireOfValue } from '../../desk/laws.ts';
import { formatValue, withinLaw } from '../../desk/values.ts';
import { useMixer } from '../../store/context.ts';
import { useParameter } from '../parameters/useParameter.ts';
import styles from './Effects.module.css';
import { beatOf, LONGEST_BEAT_MS, withTap } from './tempo.ts';

export function TapTempo({ address, slot }: { address: string; slot: number }): ReactElement | null {
  const mixer = useMixer();
  const { spec, value, disabled } = useParameter(address);
  const tapsRef = useRef<number[]>([]);
  const [hint, setHint] = useState('');
  if (spec.kind !== 'ranged') return null;

  const tap = (): void => {
    tapsRef.current = withTap(tapsRef.current, performance.now());
    const beat = beatOf(tapsRef.current);
    if (beat === undefined) return setHint('Tap again');
    const time = withinLaw(spec, Math.round(beat));
    setHint(time.ok ? '' : time.reason);
    if (!time.ok) return;
    const gesture = mixer.gesture(`FX ${slot} tap tempo`, false, LONGEST_BEAT_MS);
    gesture.set(address, wireOfValue(spec.law, time.value));
    gesture.end();
  };
  const reading =
    typeof value === 'number' &&
    `${(60_000 / valueOfWire(spec.law, value)).toFixed(1)} BPM, ${formatValue(spec, value)}`;
  return (
    <div className={styles.tempo}>
      <Button label={`Tap tempo for FX ${slot}`} disabled={disabled || !reading} onClick={tap}>
        Tap tempo
      </Button>
      <p>
        <b>{reading}</b>
        <span role="status">{hint}</span>
      </p>
    </div>
  );
}
