import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { differences, eventually, restartDesk, startStage, x32 } from './stage.ts';

// The sweep would mend everything in the end. Without it, only the re-read can pass these tests.
vi.mock('../../src/relay/link/sweep.ts', () => ({ startSweep: () => ({ recheck() {}, close() {} }) }));
vi.setConfig({ testTimeout: 120_000 });

const SCENE = '/-show/prepos/current';

/** Changes the desk while no push for the changed addresses gets through. */
async function unpushed(rig, changes) {
  const lost = new Set(changes.map(([address]) => address));
  rig.tap.toRelay = ({ address }, pass) => lost.delete(address) || pass();
  for (const change of changes) rig.desk.set(...change);
  await eventually(() => lost.size).toBe(0);
}

test('a restart of the desk too quick to show as offline is followed too', async () => {
  const { rig, page } = await startStage();
  const { desk } = await restartDesk(rig, () => sleep(1000));
  await eventually(() => differences(page.read, desk).length).toBe(0);
});

test('a recall that announces only its number brings every value and the name of the scene', async () => {
  const { rig, page } = await startStage();
  await unpushed(rig, [
    ['/-show/showfile/scene/007/name', 'Encore'],
    ['/bus/16/eq/6/g', 1],
    ['/ch/01/config/name', 'Kick'],
  ]);
  rig.desk.set(SCENE, 7);
  await eventually(() => differences(page.read, rig.desk)).toEqual([]);
  expect(x32.currentScene(page.read)).toMatchObject({ number: 7, name: 'Encore' });
  rig.desk.set('/-prefs/show_control', 0);
  await eventually(() => x32.currentScene(page.read)).toBeUndefined();
});

test('a recall that announces nothing, and loses most of its pushes, is noticed by how much has moved', async () => {
  const { rig, page } = await startStage();
  const faders = [...x32.strips.values()].map(({ fader }) => [fader, 1]);
  await unpushed(rig, [...faders.slice(20), ['/headamp/127/gain', 1]]);
  for (const change of faders.slice(0, 20)) rig.desk.set(...change);
  await eventually(() => differences(page.read, rig.desk)).toEqual([]);
});
