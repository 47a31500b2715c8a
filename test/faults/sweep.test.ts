import { expect, onTestFinished, test, vi } from 'vitest';
import { startSession } from '../../src/relay/link/session.ts';
import { createDesk } from '../../src/simulator/desk.ts';
import { BAD_WIFI, fate, seeded } from '../support/faults.ts';
import { x32 } from './stage.ts';

// Time is simulated here, so the limits hold or fail whatever else the machine is doing.
test.each([
  ['a good network', { delay: 2 }],
  ['heavy loss', BAD_WIFI],
])(
  'with no pushes and %s, faders follow in 3 s and the rest in 30 s',
  { timeout: 120_000 },
  async (_, faults) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const random = seeded(1);
    const carry = (arrive) => fate(random, faults).forEach((delay) => setTimeout(arrive, delay));
    const desk = createDesk({
      family: x32,
      identity: { ip: '127.0.0.1', name: 'Desk', model: 'X32' },
      band: false,
      now: () => performance.now(),
      send: (reply) => carry(() => session.onReply(reply)),
    });
    onTestFinished(desk.close);
    const movedAt = new Map();
    const waits = { faders: [], rest: [] };
    let [reads, progress] = [0, 0];
    const session = startSession({
      family: x32,
      audience: { wants: () => false },
      send: (request) => (reads++, carry(() => desk.receive(request, { address: '127.0.0.1', port: 1 }))),
      onProgress: (share) => (progress = share),
      onChange({ address, key }) {
        if (movedAt.has(address))
          waits[key === 'mix/fader' ? 'faders' : 'rest'].push(Date.now() - movedAt.get(address));
      },
    });
    onTestFinished(session.close);
    while (progress < 1) await vi.advanceTimersByTimeAsync(100);

    const channels = [...x32.strips.values()].filter(({ kind }) => kind === 'channel');
    let most = 0;
    for (let second = 0; second < channels.length + 30; second++) {
      const strip = channels[second];
      for (const address of strip ? [strip.fader, `${strip.root}/eq/2/g`] : []) {
        desk.set(address, 0.95);
        movedAt.set(address, Date.now());
      }
      reads = 0;
      await vi.advanceTimersByTimeAsync(1000);
      most = Math.max(most, reads);
    }
    expect(most).toBeLessThan(300);
    expect(waits.faders.filter((wait) => wait <= 3000)).toHaveLength(channels.length);
    expect(waits.rest.filter((wait) => wait <= 30_000)).toHaveLength(channels.length);
  },
);
