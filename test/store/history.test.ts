import { expect, test } from 'vitest';
import { faderAt } from '../support/rig.ts';
import { start } from './start.ts';

const [ONE, TWO] = ['/ch/01/mix/fader', '/ch/02/mix/fader'];

test('two fingers at once make two steps, and a run of key presses makes one', async () => {
  const { rig, mixer, state } = await start();
  const [left, right] = [mixer.gesture(), mixer.gesture()];
  for (const step of [100, 200]) {
    left.set(ONE, faderAt(step));
    right.set(TWO, faderAt(step + 50));
  }
  left.end();
  right.end();
  for (const step of [300, 310, 320]) mixer.set(TWO, faderAt(step));

  const undone = [];
  while (state().undoLabel) {
    const label = state().undoLabel;
    mixer.undo();
    undone.push([label, mixer.read(ONE), mixer.read(TWO)]);
  }
  expect(undone).toEqual([
    ['Ch 2 level', faderAt(200), faderAt(250)],
    ['Ch 2 level', faderAt(200), 0],
    ['Ch 1 level', 0, 0],
  ]);
  mixer.redo();
  await expect.poll(() => [rig.desk.get(ONE), rig.desk.get(TWO)]).toEqual([faderAt(200), 0]);
  mixer.set('/ch/01/mix/on', 0);
  expect(state().redoLabel).toBeUndefined();
});

test('undoing many changes restores those that are still ours, and names the one that is not', async () => {
  const { rig, mixer, state } = await start();
  mixer.apply('Paste', [
    [ONE, 1],
    [TWO, 1],
  ]);
  await expect.poll(() => rig.desk.get(TWO)).toBe(1);
  rig.desk.set(TWO, faderAt(500));
  await expect.poll(() => mixer.read(TWO)).toBe(faderAt(500));
  mixer.undo();
  await expect.poll(() => rig.desk.get(ONE)).toBe(0);
  expect(rig.desk.get(TWO)).toBe(faderAt(500));
  expect(state().notices.at(-1).text).toBe(
    'Undid Paste. Left Ch 2 level alone: someone else has changed it since.',
  );
});

test('undo asks before it touches phantom power, and solos are no steps', async () => {
  const { rig, mixer, state } = await start();
  const PHANTOM = '/headamp/000/phantom';
  expect(mixer.set(PHANTOM, 1)).toBe(false);
  state().question.onConfirm();
  mixer.set('/-stat/solosw/01', 1);
  mixer.undo();
  expect(state().question.title).toBe('Undo Headamp 000 48 V (Ch 1)?');
  expect(mixer.read(PHANTOM)).toBe(1);
  state().question.onConfirm();
  await expect.poll(() => rig.writes(PHANTOM).at(-1)?.args).toEqual([0]);
});
