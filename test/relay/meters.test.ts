import { expect, onTestFinished, test, vi } from 'vitest';
import { createMeterWatchers } from '../../src/relay/clients/meter-watchers.ts';
import { startMeterFeed } from '../../src/relay/link/meter-feed.ts';
import { familyOf } from '../../src/desk/models.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { message } from '../../src/wire/osc.ts';
import { floatBlob } from '../support/meter-blobs.ts';
import { startRig } from '../support/rig.ts';

const STRIPS = '/relay/meters/strips';
const requests = (rig) => rig.received.filter(({ address }) => address === '/meters');

test('the desk is asked for meters only once someone watches, and from one socket for all', async () => {
  const rig = await startRig();
  const [idle, ...watchers] = await Promise.all([1, 2, 3, 4].map(() => rig.client({ hello: true })));
  expect(requests(rig)).toEqual([]);
  for (const watcher of watchers) watcher.send(STRIPS, 'i', 1);
  for (const watcher of watchers) expect((await watcher.take(STRIPS)).args[0]).toHaveLength(320);
  const asked = new Set(requests(rig).map(({ types, args }) => `${types} ${args.join(' ')}`));
  expect([...asked]).toEqual([0, 1, 2, 5].map((bank) => `siii /meters/${bank} 0 0 1`));
  expect(new Set(requests(rig).map(({ port }) => port)).size).toBe(1);
  expect(idle.all(STRIPS)).toEqual([]);
  idle.send(STRIPS, 's', 'yes');
  expect((await idle.take('/relay/error')).args[1]).toMatch(/1 to start/);
});

test('meters come back by themselves after the desk restarts', async () => {
  const rig = await startRig();
  const client = await rig.client({ hello: true });
  client.send(STRIPS, 'i', 1);
  await client.take(STRIPS);
  await rig.desk.close();
  await expect.poll(() => client.status().link).toBe('offline');
  client.inbox.length = 0;
  onTestFinished((await startSimulator({ port: rig.desk.port })).close);
  expect((await client.take(STRIPS)).args[0]).toHaveLength(320);
});

function feedOnFakeTime() {
  vi.useFakeTimers();
  const rig = { wanted: true, asked: [], frames: [] };
  const feed = startMeterFeed(familyOf('X32'), ({ args }) => rig.asked.push(args[0]), {
    wants: (topic) => rig.wanted && topic === 'strips',
    show: (_topic, frame) => rig.frames.push([...frame]),
  });
  onTestFinished(() => (feed.close(), void vi.useRealTimers()));
  rig.play = (rounds, instead = {}) => {
    for (let round = 0; round < rounds; round++) {
      const blobs = {
        0: floatBlob(70),
        1: floatBlob(96, { 0: 1 }),
        2: floatBlob(49),
        5: floatBlob(27),
        ...instead,
      };
      for (const [bank, blob] of Object.entries(blobs)) feed.receive(message(`/meters/${bank}`, 'b', blob));
      vi.advanceTimersByTime(50);
      feed.renew();
    }
  };
  return rig;
}

test('a lease is renewed every 3 s however often clients ask, and left to lapse when nobody watches', () => {
  const rig = feedOnFakeTime();
  rig.play(200);
  expect([rig.asked.filter((bank) => bank === '/meters/1').length, rig.frames.length]).toEqual([4, 200]);
  Object.assign(rig, { wanted: false, asked: [], frames: [] });
  rig.play(200);
  expect([rig.asked, rig.frames]).toEqual([[], []]);
});

test('a bank that keeps arriving truncated goes blank, and the others go on', () => {
  const rig = feedOnFakeTime();
  rig.play(1);
  expect(rig.frames.at(-1)[0]).toBe(219);
  rig.play(20, { 1: floatBlob(96, { 0: 1 }).subarray(0, 200) });
  expect([rig.frames.length, rig.frames.at(-1)[0], rig.frames.at(-1)[32 * 4]]).toEqual([20, 0, 1]);
});

test('a client that is behind is sent no frames', () => {
  const watchers = createMeterWatchers(() => undefined);
  const clients = [
    [0, 0],
    [500, 0],
    [0, 2000],
  ].map(([bufferedAmount, lag]) => ({
    socket: { readyState: 1, OPEN: 1, bufferedAmount, send: vi.fn() },
    pulse: { lag: () => lag },
  }));
  for (const client of clients) watchers.request(client, 'strips', message(STRIPS, 'i', 1));
  watchers.show('strips', new Uint8Array(320));
  expect(clients.map(({ socket }) => socket.send.mock.calls.length)).toEqual([1, 0, 0]);
});
