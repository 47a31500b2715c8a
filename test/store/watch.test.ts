import { expect, test, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { familyOf } from '../../src/desk/models.ts';
import { INITIAL_STATE, withValues } from '../../src/store/state.ts';
import { createWatch } from '../../src/store/watch.ts';

function watching(address, model = 'X32') {
  const store = createStore(() => ({ ...INITIAL_STATE, family: familyOf(model) }));
  const watch = createWatch(store);
  const seen = [];
  watch.read(address);
  const stop = watch.subscribe(() => seen.push(watch.read(address)));
  const change = (values) => store.setState(({ strips }) => ({ strips: withValues(strips, values) }));
  return { store, seen, stop, change };
}

test('a control hears of its own value and of the link, and of no other value', () => {
  const { store, seen, stop, change } = watching('/ch/01/mix/fader');
  change({ '/ch/01': { 'mix/on': 1 }, '/ch/02': { 'mix/fader': 0.25 } });
  change({ '/ch/01': { 'mix/fader': 0.5 } });
  store.setState({ relay: 'lost' });
  stop();
  change({ '/ch/01': { 'mix/fader': 0.75 } });
  expect(seen).toEqual([0.5, 0.5]);
});

test('an address that only the next desk has is followed once that desk is there', () => {
  const { store, seen, change } = watching('/ch/32/mix/fader', 'XR18');
  store.setState({ family: familyOf('X32') });
  change({ '/ch/32': { 'mix/fader': 0.5 } });
  expect(seen).toEqual([undefined, 0.5]);
});

test('the moves of one frame are drawn once', ({ onTestFinished }) => {
  const frames = [];
  onTestFinished(() => void vi.unstubAllGlobals());
  vi.stubGlobal('requestAnimationFrame', (draw) => frames.push(draw));
  vi.stubGlobal('event', { type: 'pointermove' });
  const { seen, change } = watching('/ch/01/mix/fader');
  for (const level of [0.25, 0.5]) change({ '/ch/01': { 'mix/fader': level } });
  expect([seen, frames.length]).toEqual([[], 1]);
  frames[0]();
  expect(seen).toEqual([0.5]);
});
