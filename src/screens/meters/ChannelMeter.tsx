import { memo, useMemo } from 'react';
import type { ReactElement } from 'react';
import { classes, CLIP_ROOM, DEEPEST_DB, Meter, MeterLayer, positionOf } from '../../controls/index.ts';
import type { Reducer } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import styles from './Meters.module.css';
import { barsOf, useMeterPlaces } from './useMeterPlaces.ts';

const LEVEL_MARKS = [-50, -40, -30, -24, -18, -12, -6, 0];
const REDUCER_LABELS: Record<Reducer, string> = { gate: 'Gate', dynamics: 'Comp' };

function Marks({
  marks,
  inset = 0,
}: {
  marks: [decibels: number, at: number][];
  inset?: number;
}): ReactElement {
  return (
    <span className={styles.marks} style={{ marginRight: inset }}>
      {marks.map(([decibels, at]) => (
        <span key={decibels} style={{ left: `${at * 100}%` }}>
          {decibels}
        </span>
      ))}
    </span>
  );
}

function Reduction({ reducer, at }: { reducer: Reducer; at: number }): ReactElement {
  const shape = useMemo(() => ({ kind: 'reduction' as const, reducer, at }), [reducer, at]);
  return (
    <div className={styles.reduction}>
      <span className={styles.label}>{REDUCER_LABELS[reducer]}</span>
      <Meter className={styles.bar} shape={shape} name={reducer} />
      <Marks marks={[3, 2, 1, 0].map((third) => [(-third * DEEPEST_DB[reducer]) / 3, 1 - third / 3])} />
    </div>
  );
}

interface ChannelMeterProps {
  strip: Strip;
  className?: string;
}

/** A strip's level on a labelled dBFS scale, and a bar for each reduction that the desk meters. */
export const ChannelMeter = memo(function ChannelMeter({
  strip,
  className,
}: ChannelMeterProps): ReactElement | null {
  const placesOf = useMeterPlaces();
  const { gate, dynamics } = placesOf(strip);
  const shape = useMemo(
    () => ({ kind: 'horizontal' as const, bars: barsOf(placesOf(strip)) }),
    [placesOf, strip],
  );
  if (shape.bars.length === 0) return null;
  return (
    <div className={classes(styles.channel, className)} aria-hidden>
      <MeterLayer>
        <div className={styles.level}>
          <span className={styles.label}>dBFS</span>
          <Meter className={styles.bar} shape={shape} name="level" />
          <Marks marks={LEVEL_MARKS.map((decibels) => [decibels, positionOf(decibels)])} inset={CLIP_ROOM} />
        </div>
        {gate !== undefined && <Reduction reducer="gate" at={gate} />}
        {dynamics !== undefined && <Reduction reducer="dynamics" at={dynamics} />}
      </MeterLayer>
    </div>
  );
});
