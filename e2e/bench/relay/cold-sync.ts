import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { overviewNodes } from '../../../src/relay/link/full-read.ts';
import type { OscValue } from '../../../src/wire/osc.ts';
import { startBuiltRelay, startNode } from '../product.ts';
import type { Result } from '../result.ts';
import { interleaved, median, rounded, spread } from '../stats.ts';
import { openLightClient } from './light-client.ts';
import { startTappedDesk, until, X32, type TappedDesk } from './stage.ts';

const [ROUNDS, ROUND_TRIP_MS, OVERVIEW_TARGET_MS, TARGET] = [5, 5, 500, 0.5];
const overview = new Set([...overviewNodes(X32)].flatMap(({ leaves }) => leaves.map((leaf) => leaf.address)));

/** Times run from the first datagram to the desk. */
interface Sync {
  readonly overviewMs: number;
  readonly wholeMs: number;
  readonly reads: number;
  readonly values: ReadonlyMap<string, OscValue | undefined>;
}

function startWatch(desk: TappedDesk): { learn(address: string, value?: OscValue): void; sync: Sync } {
  const sync = { overviewMs: 0, wholeMs: 0, reads: 0, values: new Map<string, OscValue | undefined>() };
  const missing = new Set(overview);
  let began = 0;
  desk.toDesk = (_request, pass) => {
    if (sync.reads++ === 0) began = performance.now();
    setTimeout(pass, ROUND_TRIP_MS);
  };
  return {
    sync,
    learn(address, value) {
      sync.values.set(address, value);
      if (missing.delete(address) && missing.size === 0) sync.overviewMs = performance.now() - began;
      if (sync.values.size === X32.parameters.size) sync.wholeMs ||= performance.now() - began;
    },
  };
}

/** Until a client of a relay that has only just started holds every value. */
async function byRelay(desk: TappedDesk): Promise<Sync> {
  desk.toDesk = () => undefined;
  desk.toRelay = (_reply, pass) => pass();
  const relay = await startBuiltRelay(desk.port);
  try {
    const client = await openLightClient(relay.port);
    const { sync, learn } = startWatch(desk);
    client.onValue = learn;
    await until('the relay to read every value', () => sync.wholeMs > 0);
    return { ...sync };
  } finally {
    await relay.stop();
  }
}

async function byLeaves(desk: TappedDesk, listFile: string): Promise<Sync> {
  const { sync, learn } = startWatch(desk);
  desk.toRelay = ({ address, args }, pass) => {
    if (X32.parameters.has(address)) learn(address, args[0]);
    pass();
  };
  const reader = await startNode(['e2e/bench/relay/leaf-reader.js', String(desk.port), listFile]);
  await until('every leaf to be answered', () => sync.wholeMs > 0).finally(reader.stop);
  return { ...sync };
}

export default async function coldSync(): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'faderwire-bench-'));
  const listFile = join(folder, 'addresses.txt');
  writeFileSync(listFile, [...new Set([...overview, ...X32.parameters.keys()])].join('\n'));
  const desk = await startTappedDesk();
  const { relay, leaves } = await interleaved(ROUNDS, {
    relay: () => byRelay(desk),
    leaves: () => byLeaves(desk, listFile),
  }).finally(() => (rmSync(folder, { recursive: true }), desk.stop()));

  for (const [round, { values }] of relay.entries()) {
    for (const [address, value] of leaves[round]?.values ?? [])
      if (values.get(address) !== value) throw new Error(`The relay has ${address} wrong.`);
  }
  const all = (syncs: Sync[], key: 'overviewMs' | 'wholeMs' | 'reads'): number[] =>
    syncs.map((sync) => sync[key]);
  const whole = (syncs: Sync[]): string =>
    `${spread(all(syncs, 'wholeMs'), 'ms')} in ${median(all(syncs, 'reads'))} reads`;
  const ratio = median(all(relay, 'wholeMs')) / median(all(leaves, 'wholeMs'));
  return [
    {
      work: `Cold sync at ${ROUND_TRIP_MS} ms round trip: overview`,
      figure: spread(all(relay, 'overviewMs'), 'ms'),
      baseline: `A leaf at a time: ${spread(all(leaves, 'overviewMs'), 'ms')}`,
      target: `Under ${OVERVIEW_TARGET_MS} ms`,
      met: median(all(relay, 'overviewMs')) < OVERVIEW_TARGET_MS,
    },
    {
      work: `Cold sync at ${ROUND_TRIP_MS} ms round trip: all ${X32.parameters.size} values`,
      figure: `${whole(relay)}, ${rounded(ratio)} x`,
      baseline: `A leaf at a time: ${whole(leaves)}`,
      target: `At most ${TARGET} x`,
      met: ratio <= TARGET,
    },
  ];
}
