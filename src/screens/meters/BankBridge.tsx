import { memo, useMemo } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { Meter } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import styles from './Meters.module.css';
import { barsOf, useMeterPlaces } from './useMeterPlaces.ts';

/** A small bar for each strip. One that has clipped turns red from end to end. */
export const BankBridge = memo(function BankBridge({
  strips,
}: {
  strips: readonly Strip[];
}): ReactElement | null {
  const placesOf = useMeterPlaces();
  const shape = useMemo(
    () => ({ kind: 'bridge' as const, bars: strips.map(placesOf).flatMap(barsOf) }),
    [placesOf, strips],
  );
  return shape.bars.length > 0 ? (
    <span className={styles.bridge} style={{ '--bars': shape.bars.length } as CSSProperties}>
      <Meter shape={shape} name="bridge" />
    </span>
  ) : null;
});
