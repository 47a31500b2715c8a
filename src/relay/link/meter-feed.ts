import type { Family } from '../../desk/family.ts';
import { byteOfDecibels, frameLength, frameOffsets, METER_TOPICS, readBank } from '../../desk/meters.ts';
import type { MeterBank, MeterTopic } from '../../desk/meters.ts';
import { bankRequest } from '../../wire/meter-messages.ts';
import type { OscMessage } from '../../wire/osc.ts';
import { clock } from './clock.ts';

/** Whoever the meters are for. */
export interface MeterAudience {
  wants(topic: MeterTopic): boolean;
  /** The frame is reused once this returns. */
  show(topic: MeterTopic, frame: Uint8Array): void;
}

/** Holds the desk's meter leases while they are wanted, and joins each round of banks into one frame. */
export interface MeterFeed {
  /** Asks the desk for any wanted bank that is due. */
  renew(): void;
  /** False for a message that is no bank. */
  receive(message: OscMessage): boolean;
  close(): void;
}

interface Lease {
  readonly bank: MeterBank;
  readonly offsets: readonly (number | undefined)[];
  askedAt: number;
  heardAt: number;
  /** Its values are in the frame and have not been shown yet. */
  fresh: boolean;
}

const TICK_MS = 250;
// A lease lasts 10 s, so two renewals in a row may be lost.
const RENEW_MS = 3000;
// A bank that stays away this long is blanked and asked for again: the desk may have restarted.
const MISSING_MS = 400;

export function startMeterFeed(
  family: Family,
  send: (request: OscMessage) => void,
  audience: MeterAudience,
): MeterFeed {
  const frames = new Map(METER_TOPICS.map((topic) => [topic, new Uint8Array(frameLength(family, topic))]));
  const leases = family.meters.map((bank): Lease => {
    const offsets = frameOffsets(family, bank);
    return { bank, offsets, askedAt: -Infinity, heardAt: -Infinity, fresh: false };
  });

  function renew(): void {
    const now = clock.now();
    for (const lease of leases) {
      const interval = now - lease.heardAt > MISSING_MS ? MISSING_MS : RENEW_MS;
      if (!audience.wants(lease.bank.topic) || now - lease.askedAt < interval) continue;
      lease.askedAt = now;
      send(bankRequest(lease.bank));
    }
  }

  function take(lease: Lease, values: Float32Array, frame: Uint8Array): void {
    const { topic } = lease.bank;
    const now = clock.now();
    const round = leases.filter(({ bank }) => bank.topic === topic);
    const isMissing = ({ heardAt }: Lease): boolean => now - heardAt > MISSING_MS;
    const show = (): void => {
      for (const each of round) {
        each.fresh = false;
        if (isMissing(each)) for (const offset of each.offsets) if (offset !== undefined) frame[offset] = 0;
      }
      audience.show(topic, frame);
    };
    // A bank that comes twice has outrun one that was lost.
    if (lease.fresh && !isMissing(lease)) show();
    lease.offsets.forEach((offset, index) => {
      if (offset !== undefined) frame[offset] = byteOfDecibels(values[index] ?? -Infinity);
    });
    lease.heardAt = now;
    lease.fresh = true;
    if (round.every(({ fresh }) => fresh)) show();
  }

  const timer = setInterval(renew, TICK_MS);
  renew();
  return {
    renew,
    receive({ address, args: [blob] }) {
      const lease = leases.find(({ bank }) => bank.address === address);
      if (!lease) return false;
      const { bank } = lease;
      const frame = audience.wants(bank.topic) && frames.get(bank.topic);
      const values = frame && blob instanceof Uint8Array && readBank(bank, blob);
      if (frame && values) take(lease, values, frame);
      return true;
    },
    close: () => clearInterval(timer),
  };
}
