import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { differences } from '../../src/desk/files/differences.ts';
import { readSceneFile } from '../../src/desk/files/scene-file.ts';
import { familyOf } from '../../src/desk/models.ts';
import { sideEffectsOf } from '../../src/store/apply-order.ts';
import { isLocked } from '../../src/store/state.ts';
import { faderAt } from '../support/rig.ts';
import { addUdpFaults } from '../support/udp-faults.ts';
import { start } from './start.ts';

vi.setConfig({ testTimeout: 120_000 });

const family = familyOf('X32');
const MIX = [...family.parameters.keys()].filter((address) => !address.startsWith('/-'));
const REFERENCE = process.env.FADERWIRE_REFERENCE_DIR;
const patiently = { timeout: 60_000 };

const valuesOf = (desk) => new Map(MIX.map((address) => [address, desk.get(address)]));
const unlike = (desk, values) => [...values].filter(([address, value]) => desk.get(address) !== value);
const manySends = () =>
  MIX.filter((address) => /^\/ch\/.*\/\d\d\/level$/.test(address)).map((address) => [address, 0.5]);

async function travel({ mixer, state }, direction) {
  mixer[direction]();
  state().question.onConfirm();
  await expect.poll(() => state().run && !state().run.ending, patiently).toBeFalsy();
}

test.skipIf(!REFERENCE).each([0, 0.2])(
  'a real scene lands whole over the band and is undone exactly, with a loss of %d',
  async (loss) => {
    const page = await start({ desk: { band: true }, tap: true });
    const { rig, mixer, state } = page;
    const scene = readSceneFile(
      'show.scn',
      readFileSync(join(REFERENCE, 'scenes/x32/v4.0-sgdq2024.scn')),
    ).value;
    const before = valuesOf(rig.desk);
    const changes = differences(family, mixer.read, scene).map(({ parameter, to }) => [
      parameter.address,
      to,
    ]);
    expect(changes.length).toBeGreaterThan(1000);
    // The work above holds the one thread that page and relay share here, and may have cost them their link.
    await sleep(300);
    await expect.poll(() => isLocked(state())).toBe(false);
    addUdpFaults(rig.tap, 1).set({ loss });
    let updates = 0;
    mixer.store.subscribe(() => updates++);

    await mixer.applyPaced('show.scn', changes);
    expect(state().run).toBeUndefined();
    expect(differences(family, rig.desk.get, scene)).toEqual([]);
    expect(updates).toBeLessThan(changes.length / 2);

    await travel(page, 'undo');
    expect(unlike(rig.desk, before)).toEqual([]);
    expect(state()).toMatchObject({ run: undefined, undoLabel: undefined, redoLabel: 'show.scn' });
  },
);

test('mutes close first and open last, links lead, and 48 V follows its gain', async () => {
  const { rig, mixer } = await start();
  mixer.set('/ch/06/mix/on', 0);
  await expect.poll(() => rig.desk.get('/ch/06/mix/on')).toBe(0);
  const order = [
    ['/ch/05/mix/on', 0],
    ['/ch/09/config/source', 3],
    ['/config/linkcfg/eq', 0],
    ['/config/chlink/1-2', 1],
    ['/ch/05/eq/1/type', 0],
    ['/headamp/004/gain', 0.5],
    ['/headamp/004/phantom', 1],
    ['/ch/06/mix/on', 1],
  ];
  rig.received.length = 0;
  await mixer.applyPaced('a file', order.toReversed());
  const written = rig.writes().map(({ address }) => address);
  expect(written.filter((address) => !address.endsWith('/pan'))).toEqual(order.map(([address]) => address));
});

test('what a link copies and pans is foreseen, undone and redone', async () => {
  const page = await start();
  const { rig, mixer } = page;
  rig.desk.set('/ch/02/mix/fader', faderAt(300));
  rig.desk.set('/headamp/000/phantom', 1);
  await expect.poll(() => mixer.read('/headamp/000/phantom')).toBe(1);
  const before = valuesOf(rig.desk);
  const changes = [
    ['/config/chlink/1-2', 1],
    ['/ch/01/eq/1/g', 0.75],
    ['/ch/02/mix/pan', 1],
  ];
  const effects = sideEffectsOf(family, new Map(changes), mixer.read);
  expect(Object.fromEntries(effects)).toEqual({
    '/ch/02/mix/fader': 0,
    '/ch/02/eq/1/g': 0.75,
    '/headamp/001/phantom': 1,
  });
  const after = new Map([...before, ...changes, ...effects]);

  await mixer.applyPaced('a file', changes);
  expect(unlike(rig.desk, after)).toEqual([]);
  await travel(page, 'undo');
  expect(unlike(rig.desk, before)).toEqual([]);
  await travel(page, 'redo');
  expect(unlike(rig.desk, after)).toEqual([]);
});

const deafTo = (address) => ({
  toDesk: (message, pass) => (message.address === address && message.args.length > 0) || pass(),
});

test('a gain that does not hold is named, and its 48 V stays off', async () => {
  const { rig, mixer, state } = await start({ tap: deafTo('/headamp/000/gain') });
  await mixer.applyPaced('a file', [
    ['/headamp/000/gain', 0.5],
    ['/headamp/000/phantom', 1],
    ['/ch/01/mix/pan', 0],
  ]);
  expect(state().run).toMatchObject({ ending: 'finished', done: 1, total: 3 });
  expect(state().run.failures).toEqual([
    expect.stringMatching(/^Headamp 000 gain \(Ch 1\) is .?0\.0 dB$/),
    'Headamp 000 48 V (Ch 1) is off',
  ]);
  expect(rig.writes('/headamp/000/phantom')).toEqual([]);
});

test('when a pair does not unlink, nothing is written that would reach its other side', async () => {
  const { rig, mixer, state } = await start({ tap: deafTo('/config/fxlink/1-2') });
  await mixer.applyPaced('a file', [
    ['/config/fxlink/1-2', 0],
    ['/fxrtn/01/mix/fader', 1],
  ]);
  expect(state().run).toMatchObject({ ending: 'blocked', done: 0 });
  expect(rig.writes('/fxrtn/01/mix/fader')).toEqual([]);
});

test('Stop says how far it got, and that much is one undo step', async () => {
  const page = await start();
  const { rig, mixer, state } = page;
  const before = valuesOf(rig.desk);
  const applied = mixer.applyPaced('a file', manySends());
  const unsubscribe = mixer.store.subscribe(({ run }) => run.done > 0 && !run.ending && mixer.endRun());
  await applied;
  unsubscribe();
  expect(state().run).toMatchObject({ ending: 'stopped', done: unlike(rig.desk, before).length, total: 512 });
  expect(state().run.done).toBeLessThan(200);
  await travel(page, 'undo');
  expect(unlike(rig.desk, before)).toEqual([]);
});

test('a broken link ends the run, which does not resume, and can be undone', async () => {
  const page = await start();
  const { rig, mixer, state } = page;
  const before = valuesOf(rig.desk);
  const applied = mixer.applyPaced('a file', manySends());
  await new Promise((resolve) => mixer.store.subscribe(({ run }) => run?.done > 0 && resolve()));
  await rig.restartRelay(() => applied);
  const sent = rig.writes().length;
  expect(state().run).toMatchObject({ ending: 'dropped', total: 512 });
  expect(state().run.done).toBeLessThanOrEqual(unlike(rig.desk, before).length);
  await expect.poll(() => !isLocked(state()) && state().status.link, patiently).toBe('online');
  expect(rig.writes()).toHaveLength(sent);
  expect(sent).toBeLessThan(512);
  await travel(page, 'undo');
  expect(unlike(rig.desk, before)).toEqual([]);
});

test('a recall on the desk stops the run, and leaves nothing to undo into the new scene', async () => {
  const { rig, mixer, state } = await start();
  const applied = mixer.applyPaced('a file', manySends());
  rig.desk.set('/-show/prepos/current', 3);
  await applied;
  expect(state()).toMatchObject({ run: { ending: 'stopped' }, undoLabel: undefined });
});
