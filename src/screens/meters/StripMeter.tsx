import { memo, useMemo } from 'react';
import type { ReactElement } from 'react';
import { Meter } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { barsOf, useMeterPlaces } from './useMeterPlaces.ts';

interface StripMeterProps {
  strip: Strip;
  orientation?: 'vertical' | 'horizontal';
}

/** A strip's level with its gate and compressor reduction, for the `meter` slot of a fader or slider. */
export const StripMeter = memo(function StripMeter({
  strip,
  orientation: kind = 'vertical',
}: StripMeterProps): ReactElement | null {
  const placesOf = useMeterPlaces();
  const shape = useMemo(() => {
    const places = placesOf(strip);
    return { kind, bars: barsOf(places), gate: places.gate, dynamics: places.dynamics };
  }, [placesOf, strip, kind]);
  return shape.bars.length > 0 ? <Meter shape={shape} name={strip.root} /> : null;
});
