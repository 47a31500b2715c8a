import type { Parameter } from '../desk/family.ts';
import { writeBank, type MeterBank } from '../desk/meters.ts';
import { message, type OscMessage } from '../wire/osc.ts';
import { createSignals, READING_MS, type Signals } from './signals/signals.ts';
import type { Stage } from './signals/stage.ts';
import type { DeskState } from './state.ts';
import { LEASE_MS, samePeer, type Peer } from './subscriptions.ts';

/** Serves `/meters` for the banks in the family's table. It does no work while nobody holds a lease. */
export interface Meters {
  request(request: OscMessage, from: Peer): void;
  changed(parameter: Parameter): void;
  close(): void;
}

export interface MeterOptions {
  readonly state: DeskState;
  stage(): Stage;
  now(): number;
  send(message: OscMessage, to: Peer): void;
}

interface Lease {
  readonly peer: Peer;
  readonly bank: MeterBank;
  /** It is served at every n-th reading. */
  readonly timeFactor: number;
  readonly until: number;
}

const MOST_LEASES = 64;

export function createMeters({ state, stage, now, send }: MeterOptions): Meters {
  let leases: Lease[] = [];
  let signals: Signals | undefined;
  let timer: NodeJS.Timeout | undefined;
  let readings = 0;

  function close(): void {
    clearInterval(timer);
    timer = undefined;
  }

  function serve(levels: Signals): void {
    leases = leases.filter(({ until }) => until > now());
    if (leases.length === 0) return close();
    levels.advance();
    readings++;
    let spectrum: number[] | undefined;
    for (const { peer, bank, timeFactor } of leases) {
      if (readings % timeFactor !== 0) continue;
      const blob = writeBank(bank, (point) =>
        'bin' in point
          ? ((spectrum ??= levels.spectrum())[point.bin] ?? -Infinity)
          : levels.read(point.root, point.field),
      );
      send(message(bank.address, 'b', blob), peer);
    }
  }

  return {
    request({ types, args: [address, , , factor] }, peer) {
      const bank = state.family.meters.find((each) => each.address === address);
      if (!bank || !/^si{0,3}$/.test(types)) return;
      const others = leases.filter((lease) => lease.bank !== bank || !samePeer(lease.peer, peer));
      if (others.length >= MOST_LEASES) return;
      const timeFactor = typeof factor === 'number' && factor >= 1 && factor <= 99 ? factor : 1;
      leases = [...others, { peer, bank, timeFactor, until: now() + LEASE_MS }];
      const levels = (signals ??= createSignals(state, stage()));
      timer ??= setInterval(() => serve(levels), READING_MS);
    },
    changed: (parameter) => signals?.changed(parameter),
    close,
  };
}
