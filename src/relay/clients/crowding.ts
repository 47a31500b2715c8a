import type { Grant } from '../../wire/roles.ts';

export interface Seat {
  /** Undefined for the relay's own computer. */
  readonly deviceId: string | undefined;
  grant(): Grant | undefined;
}

/**
 * Who leaves a full relay for a newcomer: the newest socket of the device that holds the most, if that is more than
 * its share, or if an engineer would otherwise stay outside. The relay's own computer never leaves.
 */
export function seatToFree<Taken extends Seat>(seats: Iterable<Taken>, newcomer: Seat): Taken | undefined {
  const byDevice = new Map<string | undefined, Taken[]>();
  for (const seat of seats) byDevice.set(seat.deviceId, [...(byDevice.get(seat.deviceId) ?? []), seat]);
  const isEngineer = (seat: Seat | undefined): boolean => seat?.grant()?.role === 'engineer';
  const share = (byDevice.get(newcomer.deviceId)?.length ?? 0) + 1;
  byDevice.delete(undefined);
  return [...byDevice.values()]
    .sort((a, b) => b.length - a.length)
    .find((held) => held.length > share || (isEngineer(newcomer) && !isEngineer(held[0])))
    ?.at(-1);
}
