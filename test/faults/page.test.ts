import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { RELAY } from '../../src/wire/relay-messages.ts';
import { faderAt } from '../support/rig.ts';
import { socketClient } from '../support/socket-client.ts';
import { eventually, FADER, locked, MUTE, notices, startStage } from './stage.ts';

vi.setConfig({ testTimeout: 120_000 });

test('a socket that says open but is dead is replaced, and nothing is replayed', async () => {
  const { rig, page, wifi, sockets } = await startStage();
  wifi.blackHole();
  page.set(FADER, 1);
  rig.desk.set(MUTE, 0);
  await eventually(() => page.read(MUTE)).toBe(0);
  expect(sockets[0].readyState).not.toBe(sockets[0].CLOSED);
  expect(page.read(FADER)).toBe(0);
  expect(notices(page)).toEqual([expect.stringMatching(/Ch 1 level did not hold/)]);
  expect(rig.writes()).toEqual([]);
});

test.each([
  ['both ways', { stall: true }],
  ['towards the relay alone', {}],
])('a connection stalled %s locks the page, and its moves never arrive', async (_, toPage) => {
  const { rig, page, wifi } = await startStage();
  const stock = await socketClient(wifi.port);
  wifi.set({ stall: true }, toPage);
  stock.send(MUTE, 'i', 0);
  let step = 0;
  await eventually(() => page.set(FADER, faderAt(++step)), 8000).toBe(false);
  await eventually(() => locked(page)).toBe(true);
  wifi.set({});
  expect((await stock.take(RELAY.error)).args[1]).toMatch(/too late/);
  await eventually(() => locked(page)).toBe(false);
  await sleep(200);
  expect(rig.writes()).toEqual([]);
  expect(page.read(FADER)).toBe(0);
});

test('a frame that goes missing never leaves a value that the desk does not have', async () => {
  const { rig, page, wifi } = await startStage();
  wifi.set({}, { frames: { loss: 1, only: MUTE } });
  rig.desk.set(MUTE, 0);
  await eventually(() => page.read(MUTE)).toBe(0);

  wifi.set({}, { frames: { loss: 1, only: RELAY.settled } });
  await eventually(() => page.set(FADER, 1)).toBe(true);
  await eventually(() => rig.desk.get(FADER)).toBe(1);
  rig.desk.set(FADER, faderAt(5));
  await eventually(() => page.read(FADER)).toBe(faderAt(5));
});

test('two people who press the same mute together leave it muted, and neither is warned', async () => {
  const { rig, page, join } = await startStage();
  const pages = [page, (await join()).page];
  rig.tap.set({ delay: 30 });
  for (const each of pages) each.set(MUTE, 1 - each.read(MUTE));
  await eventually(() => rig.desk.get(MUTE)).toBe(0);
  await sleep(500);
  expect([rig.desk.get(MUTE), ...pages.map((each) => each.read(MUTE))]).toEqual([0, 0, 0]);
  expect(pages.flatMap(notices)).toEqual([]);
});
