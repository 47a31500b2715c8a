import { useEffect, useMemo } from 'react';
import { showMeterFrame } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import { decibelsOfByte, meterPlaces, type MeterPlaces } from '../../desk/meters.ts';
import { useFamily, useMixer } from '../../store/context.ts';
import type { Meters, StripsFrame } from '../../store/meters.ts';

const DECIBELS = Float32Array.from({ length: 256 }, (_, byte) => decibelsOfByte(byte) ?? NaN);
const feeds = new WeakMap<Meters, { users: number; stop(): void }>();

function show(frame: StripsFrame | undefined): void {
  showMeterFrame(frame && new Float32Array(frame.bytes).map((byte) => DECIBELS[byte] ?? NaN));
}

/** One watcher serves every meter on the page. */
function feed(meters: Meters): () => void {
  const shared = feeds.get(meters) ?? { users: 0, stop: meters.watch('strips', show) };
  feeds.set(meters, shared);
  shared.users++;
  return () =>
    // A change of view removes its meters just before it adds the next ones, which keep the held peaks.
    queueMicrotask(() => {
      if (--shared.users > 0) return;
      feeds.delete(meters);
      shared.stop();
      show(undefined);
    });
}

/** Keeps levels flowing to the page's meters while mounted, and tells where a strip's are in a frame. */
export function useMeterPlaces(): (strip: Strip) => MeterPlaces {
  const { meters } = useMixer();
  const family = useFamily();
  useEffect(() => feed(meters), [meters]);
  return useMemo(() => {
    const places = meterPlaces(family);
    return ({ root }) => places.get(root) ?? {};
  }, [family]);
}

export const barsOf = ({ level, right }: MeterPlaces): number[] =>
  [level, right].filter((place) => place !== undefined);
