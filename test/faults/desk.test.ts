import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { faderAt } from '../support/rig.ts';
import { udpClient } from '../support/udp-client.ts';
import {
  differences,
  eventually,
  FADER,
  locked,
  MUTE,
  notices,
  restartDesk,
  startStage,
  x32,
} from './stage.ts';

vi.setConfig({ testTimeout: 120_000 });

const SCENE = '/-show/prepos/current';
const SOLO = '/-stat/solosw/03';
const CLEAR = '/-action/clearsolo';
const channels = [...x32.strips.values()].filter(({ kind }) => kind === 'channel');
const freeze = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test('a desk that is missing at first, and later comes back with other values, is followed unaided', async () => {
  let lost = 0;

  const { rig, page } = await startStage();
  rig.tap.toDesk = (_, pass) => lost++ < 8 || pass();
  await rig.restartRelay();
  expect(rig.relay.status().link).toBe('offline');
  await rig.online();
  await eventually(() => locked(page)).toBe(false);
  const { desk, received } = await restartDesk(rig, () => eventually(() => locked(page)).toBe(true));
  expect(differences(page.read, desk)).not.toEqual([]);
  await eventually(() => differences(page.read, desk)).toEqual([]);
  const written = received.filter(({ address, args }) => args.length > 0 && x32.parameters.has(address));
  expect([...rig.writes(), ...written]).toEqual([]);
});

test('a desk that takes writes but cannot reply locks the controls', async () => {
  const { rig, page } = await startStage();
  rig.tap.set({}, { blackHole: true });
  page.set(FADER, 1);
  await eventually(() => locked(page)).toBe(true);
  expect(page.set(MUTE, 0)).toBe(false);
  expect(notices(page)).toEqual([expect.stringMatching(/Ch 1 level did not hold/)]);
  rig.tap.set({});
  await eventually(() => page.read(FADER)).toBe(1);
  expect(rig.writes()).toHaveLength(1);
});

test('a lost write is not sent again after a recall or a clear solo', async () => {
  const { rig, page } = await startStage();
  for (const [address, replace] of [
    [SOLO, () => page.act(CLEAR, 1)],
    [FADER, () => rig.desk.set(SCENE, 2)],
  ]) {
    let sent = 0;
    rig.tap.toDesk = (each, pass) => {
      if (each.address === address && each.args.length > 0 && sent++ === 0) replace();
      else setTimeout(pass, 20);
    };
    page.set(address, 1);
    await eventually(() => page.read(address)).toBe(0);
    expect([sent, rig.desk.get(address)]).toEqual([1, 0]);
  }
});

test('clear solo waits for the writes before it, and not for those after', async () => {
  const { rig, page } = await startStage();
  const solos = [...x32.strips.values()].map(({ solo }) => solo);
  for (const solo of solos) page.set(solo, 1);
  page.act(CLEAR, 1);
  page.set(FADER, 1);
  await eventually(() => rig.desk.get(FADER)).toBe(1);
  expect(rig.writes().map(({ address }) => address)).toEqual([...solos, CLEAR, FADER]);
  await eventually(() => solos.filter(page.read)).toEqual([]);
});

test.each([
  ['froze', () => freeze(2300)],
  [
    'slept',
    () => {
      const now = Date.now;
      const woken = vi.spyOn(Date, 'now').mockImplementation(() => now() + 5000);
      onTestFinished(() => woken.mockRestore());
    },
  ],
])('a relay that %s keeps its mirror, and does not send what stood in line', async (_, stall) => {
  const { rig, page } = await startStage();
  const watcher = await rig.client({ hello: true });
  const levels = channels.flatMap(({ sends }) => sends.map(({ level }) => level)).slice(0, 200);
  let seen = 0;
  rig.tap.toDesk = ({ args, address }, pass) => {
    if (args.length > 0 && levels.includes(address) && seen++ === 0) stall();
    pass();
  };
  for (const level of levels) page.set(level, 1);
  await eventually(() => seen).toBeGreaterThan(0);
  await sleep(1000);
  await eventually(() => locked(page)).toBe(false);
  await eventually(() => differences(page.read, rig.desk, levels)).toEqual([]);
  expect(rig.writes().length).toBeLessThan(levels.length);
  expect(watcher.all('/relay/snapshot')).toEqual([]);
});

test('with every push slot taken, faders and mutes still follow, at under 300 reads a second', async () => {
  const { rig, page } = await startStage({ desk: { band: false, clock: { now: () => 0 } } });
  for (let slot = 1; slot < x32.pushSlots; slot++) (await udpClient(rig.desk.port)).send('/xremote');
  await rig.restartRelay();
  await rig.online();
  const pushes = await udpClient(rig.desk.port);
  pushes.send('/xremote');
  const [before, began] = [rig.received.length, performance.now()];
  for (const step of [300, 600]) {
    rig.desk.set(FADER, faderAt(step));
    rig.desk.set(MUTE, 1 - rig.desk.get(MUTE));
    await eventually(() => differences(page.read, rig.desk, [FADER, MUTE])).toEqual([]);
  }
  await sleep(1000);
  expect((rig.received.length - before) / ((performance.now() - began) / 1000)).toBeLessThan(300);
  expect(await pushes.drain()).toEqual([]);
});
