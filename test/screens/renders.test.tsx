import { act, render, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { MixerStrip } from '../../src/screens/mixer/MixerStrip.tsx';
import { MixerContext } from '../../src/store/context.ts';
import { createMixer } from '../../src/store/mixer.ts';
import { withValues } from '../../src/store/state.ts';

const family = familyOf('X32');
const channels = family.banks[0].strips;

function renderBank(strips) {
  const mixer = createMixer({
    openSocket: () => ({ send() {}, close() {} }),
    probe: async () => false,
    nextFrame: (draw) => draw(),
  });
  onTestFinished(mixer.close);
  mixer.store.setState({ relay: 'connected', status: { link: 'online' }, family, strips });
  const rendered = [];
  render(
    <MixerContext value={mixer}>
      {channels.map((strip) => (
        <Profiler key={strip.root} id={strip.root} onRender={(root) => rendered.push(root)}>
          <MixerStrip strip={strip} />
        </Profiler>
      ))}
    </MixerContext>,
  );
  rendered.length = 0;
  const change = (values) =>
    act(() => mixer.store.setState((state) => ({ strips: withValues(state.strips, values) })));
  return { rendered, change };
}

test("a fader's move renders nothing, and a mute no other strip", () => {
  const { rendered, change } = renderBank(
    Object.fromEntries(channels.map(({ root }) => [root, { 'mix/fader': 0.5 }])),
  );
  change({ '/ch/03': { 'mix/fader': 0.75 } });
  expect(screen.getByRole('slider', { name: 'Channel 3 level' }).getAttribute('aria-valuetext')).toBe(
    '0.0 dB',
  );
  expect(rendered).toEqual([]);
  change({ '/ch/03': { 'mix/on': 0 } });
  expect(new Set(rendered)).toEqual(new Set(['/ch/03']));
});

test('a value that has not been read is shown as unknown and is locked', () => {
  renderBank({});
  const fader = screen.getByRole('slider', { name: 'Channel 1 level' });
  expect([fader.getAttribute('aria-valuetext'), fader.disabled]).toEqual(['unknown', true]);
  expect(screen.getByRole('button', { name: 'Channel 1 mute' }).disabled).toBe(true);
});
