import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { isLocked } from '../../src/store/state.ts';
import { faderAt } from '../support/rig.ts';
import { start } from './start.ts';

const FADER = '/ch/01/mix/fader';

test('a value that has not been read cannot be written', async () => {
  const tap = { toDesk: (sent, pass) => sent.address === '/xinfo' && pass() };
  const { mixer } = await start({ online: false, tap });
  expect(mixer.set(FADER, 1)).toBe(false);
  expect(mixer.read(FADER)).toBeUndefined();
});

test('a move shows at once, is never pulled back by late echoes, and then follows the desk again', async () => {
  const { rig, mixer } = await start({ tap: true });
  rig.tap.toRelay = (_, pass) => setTimeout(pass, 200);
  const shown = [];
  mixer.store.subscribe(() => shown.push(mixer.read(FADER)));
  for (let step = 100; step <= 400; step += 10) {
    expect(mixer.set(FADER, step / 1023 + 0.0002)).toBe(true);
    expect(mixer.read(FADER)).toBe(faderAt(step));
    await sleep(15);
  }
  await expect.poll(() => rig.desk.get(FADER)).toBe(faderAt(400));
  await sleep(700);
  expect(shown).toEqual([...shown].sort((a, b) => a - b));
  rig.desk.set(FADER, faderAt(50));
  await expect.poll(() => mixer.read(FADER)).toBe(faderAt(50));
});

test('a write that the desk never took is undone with a notice', async () => {
  const tap = { toDesk: (sent, pass) => sent.types === 'f' || pass() };
  const { mixer, state } = await start({ tap });
  mixer.set(FADER, 1);
  await expect.poll(() => mixer.read(FADER)).toBe(0);
  expect(state().notices).toMatchObject([
    { tone: 'warning', text: 'Your change to Ch 1 level did not hold: the desk did not confirm it.' },
  ]);
});

test('a change to one strip leaves every other strip the same object', async () => {
  const { rig, mixer, state } = await start();
  const before = state().strips;
  expect([mixer.set(FADER, 2), mixer.set('/ch/99/mix/on', 0)]).toEqual([false, false]);
  rig.desk.set(FADER, 1);
  await expect.poll(() => mixer.read(FADER)).toBe(1);
  expect(Object.keys(before).filter((root) => state().strips[root] !== before[root])).toEqual(['/ch/01']);
});

test('it locks while the relay is away, comes back by itself, and delivers nothing late', async () => {
  const { rig, mixer, state } = await start();
  await rig.restartRelay(async () => {
    await expect.poll(() => state().relay).toBe('lost');
    expect(mixer.set(FADER, 1)).toBe(false);
    rig.desk.set(FADER, faderAt(321));
  });
  await expect.poll(() => mixer.read(FADER)).toBe(faderAt(321));
  expect(isLocked(state())).toBe(false);
  expect(rig.writes()).toEqual([]);
});
