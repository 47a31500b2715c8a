import { expect, onTestFinished, test, vi } from 'vitest';
import { watchForRecalls } from '../../src/relay/link/recall-watch.ts';

test('32 faders that keep moving are no recall, but 16 controls that move once are', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const onRecall = vi.fn();
  const watch = watchForRecalls({ onRecall, readAgain: async () => undefined });
  for (let frame = 0; frame < 200; frame++) {
    for (let fader = 0; fader < 32; fader++) watch.notice(`/fader/${fader}`);
    await vi.advanceTimersByTimeAsync(50);
  }
  expect(onRecall).toHaveBeenCalledTimes(0);

  for (let knob = 0; knob < 16; knob++) watch.notice(`/knob/${knob}`);
  await vi.advanceTimersByTimeAsync(300);
  expect(onRecall).toHaveBeenCalledTimes(1);
});
