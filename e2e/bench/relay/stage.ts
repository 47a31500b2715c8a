// What the relay's benchmarks share: a desk behind a tap that can time each datagram.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Family } from '../../../src/desk/family.ts';
import { familyOf } from '../../../src/desk/models.ts';
import type { OscMessage } from '../../../src/wire/osc.ts';
import { openUdpTap } from '../../../test/support/udp-tap.ts';
import { startBuiltDesk } from '../product.ts';

type Passage = (message: OscMessage, pass: () => void) => void;

export interface TappedDesk {
  /** The tap's port. */
  readonly port: number;
  /** The desk's own port, behind the tap. */
  readonly directPort: number;
  toDesk: Passage;
  toRelay: Passage;
  stop(): Promise<void>;
}

export const X32 = familyOf('X32') as Family;

/** The `count`th move on sixteen faders. They are odd channels, so that no stereo link overwrites a move. */
export function nthMove(count: number): [address: string, level: number] {
  const channel = String((count % 16) * 2 + 1).padStart(2, '0');
  return [`/ch/${channel}/mix/fader`, Math.fround((count % 1021) / 1023)];
}

export async function startTappedDesk(): Promise<TappedDesk> {
  const desk = await startBuiltDesk();
  const tap = await openUdpTap(desk.port);
  return Object.assign(tap, { directPort: desk.port, stop: () => (tap.close(), desk.stop()) });
}

export async function until(what: string, isSo: () => boolean): Promise<void> {
  for (const began = performance.now(); !isSo(); await sleep(10)) {
    if (performance.now() - began > 60_000) throw new Error(`Waited a minute in vain for ${what}.`);
  }
}
