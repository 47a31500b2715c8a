import { expect, test, vi } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { createMeters } from '../../src/store/meters.ts';
import { start } from './start.ts';

test('levels reach a watcher without a store update, go blank with the relay, and return with it', async () => {
  const { rig, mixer, state } = await start({ desk: { band: true } });
  await expect.poll(() => state().status.link).toBe('online');
  const updated = vi.fn();
  mixer.store.subscribe(updated);
  const frames = [];
  const stop = mixer.meters.watch('strips', (frame) => frames.push(frame));
  await expect.poll(() => frames.length).toBeGreaterThan(5);
  expect(updated).not.toHaveBeenCalled();
  const { main, strips } = state().family;
  expect(frames.findLast(Boolean).of(main)).toEqual({
    level: expect.any(Number),
    right: expect.any(Number),
    gate: undefined,
    dynamics: 0,
  });
  expect(mixer.meters.peakOf(strips.get('/ch/01'))).toBeGreaterThan(-20);
  await rig.restartRelay(() => expect.poll(() => frames.at(-1)).toBeUndefined());
  await expect.poll(() => frames.at(-1)).toBeDefined();
  await rig.desk.close();
  await expect.poll(() => frames.at(-1)).toBeUndefined();
  expect(mixer.meters.peakOf(main)).toBeUndefined();
  stop();
});

test('a page asks for meters only while it is visible and someone watches', async () => {
  const sent = [];
  const meters = createMeters({ family: () => familyOf('X32'), send: ({ args }) => sent.push(args[0]) > 0 });
  meters.setVisible(false);
  const stops = [1, 2].map(() => meters.watch('rta', () => undefined));
  expect(sent).toEqual([]);
  for (const visible of [true, false, true]) meters.setVisible(visible);
  expect(sent).toEqual([1, 0, 1]);
  for (const stop of stops) stop();
  await expect.poll(() => sent).toEqual([1, 0, 1, 0]);
});
