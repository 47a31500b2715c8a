import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { Meter } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { barsOf, useMeterPlaces } from '../meters/useMeterPlaces.ts';

/** The level of a strip, or of both sides of a pair, without gain reduction. */
export function PairMeter({ left, right }: { left: Strip; right: Strip | undefined }): ReactElement | null {
  const placesOf = useMeterPlaces();
  const shape = useMemo(() => {
    const bars = [left, right].flatMap((strip) => (strip ? barsOf(placesOf(strip)) : []));
    return { kind: 'horizontal' as const, bars };
  }, [placesOf, left, right]);
  return shape.bars.length > 0 ? <Meter shape={shape} name={left.root} /> : null;
}
