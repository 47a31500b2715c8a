import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BAD_WIFI, pick, seeded } from '../support/faults.ts';
import { faderAt } from '../support/rig.ts';
import { differences, eventually, locked, notices, startStage, x32 } from './stage.ts';

const SEEDS = (process.env.FADERWIRE_SEEDS ?? '1,2').split(',').map(Number);
const LIMIT = { timeout: 180_000 };
const strips = [...x32.strips.values()];

test('through heavy loss the first sync completes, and each gesture lands or is undone', LIMIT, async () => {
  const { rig, page } = await startStage({ udp: BAD_WIFI, desk: {} });
  await eventually(() => differences(page.read, rig.desk), 60_000).toEqual([]);
  const dragged = strips.filter(({ kind, number }) => kind === 'channel' && number % 2 === 1);
  for (let step = 100; step <= 200; step += 10, await sleep(16))
    for (const { fader } of dragged) expect(page.set(fader, faderAt(step))).toBe(true);
  const faders = dragged.map(({ fader }) => fader);
  await eventually(() => differences(page.read, rig.desk, faders)).toEqual([]);
  const undone = faders.filter((fader) => rig.desk.get(fader) !== faderAt(200));
  expect(undone.length).toBeLessThan(faders.length / 4);
  if (undone.length > 0) expect(notices(page)).not.toEqual([]);
});

test.each(SEEDS)('all end equal to the desk, which got nothing unasked (seed %i)', LIMIT, async (seed) => {
  const random = seeded(seed);
  const { rig, join, ...first } = await startStage({ seed });
  const tablets = [first, await join(), await join()];
  const stock = await rig.client();
  const contested = strips.slice(0, 3).flatMap(({ fader, on }) => [fader, on]);
  for (const address of contested) stock.send(address);
  const asked = new Set();
  const ask = (address, value) => asked.add(`${address} ${value}`);
  const hands = [
    ...tablets
      .map(({ page }) => page)
      .map((page) => (address, value) => page.set(address, value) && ask(address, value)),
    (address, value) => ask(address, value) && stock.send(address, 'f', value),
    rig.desk.set,
  ];
  const frames = { loss: 0.05, duplicate: 0.05, reorder: 0.05 };
  const troubles = [
    (wifi) => wifi.set({ jitter: 80 }),
    (wifi) => wifi.set({ frames }),
    (wifi) => wifi.set({ stall: true }, {}),
    (wifi) => wifi.set({}, { stall: true }),
    (wifi) => wifi.blackHole(),
    (wifi) => wifi.reset(),
    () => rig.tap.set(BAD_WIFI),
    () => rig.tap.set(BAD_WIFI, { ...BAD_WIFI, loss: 0.6 }),
  ];

  rig.tap.set(BAD_WIFI);
  for (let turn = 1; turn <= 250; turn++, await sleep(random() * 25)) {
    const address = pick(random, contested);
    const value = address.endsWith('/on') ? Math.round(random()) : faderAt(Math.floor(random() * 1024));
    pick(random, hands)(address, value);
    if (turn % 30 === 0) pick(random, troubles)(pick(random, tablets).wifi);
  }
  rig.tap.set(BAD_WIFI);
  for (const { wifi } of tablets) wifi.set({});

  const wrong = () => [
    ...tablets.flatMap(({ page }) => (locked(page) ? ['locked'] : differences(page.read, rig.desk))),
    ...differences((address) => stock.values.get(address), rig.desk, contested),
  ];
  await eventually(wrong, 60_000).toEqual([]);
  const written = rig.writes().map(({ address, args }) => `${address} ${args[0]}`);
  expect(written.length).toBeGreaterThan(20);
  expect(written.filter((each) => !asked.has(each))).toEqual([]);
});
