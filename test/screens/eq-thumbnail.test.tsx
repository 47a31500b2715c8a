import { act, render } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { familyOf } from '../../src/desk/models.ts';
import { EqThumbnail } from '../../src/screens/strip/eq/EqThumbnail.tsx';
import { MixerContext } from '../../src/store/context.ts';
import { withValues } from '../../src/store/state.ts';

test('a thumbnail appears once read, follows the EQ, and ignores the fader', () => {
  const family = familyOf('X32');
  const store = createStore(() => ({ family, strips: {} }));
  const change = (values) =>
    act(() => store.setState(({ strips }) => ({ strips: withValues(strips, { '/ch/01': values }) })));
  let renders = 0;
  const { container } = render(
    <MixerContext value={{ store }}>
      <Profiler id="thumbnail" onRender={() => renders++}>
        <EqThumbnail strip={family.strips.get('/ch/01')} />
      </Profiler>
    </MixerContext>,
  );
  const curve = () => container.querySelector('path')?.getAttribute('d');
  expect(curve()).toBeUndefined();
  const own = [...family.parameters.values()].filter(({ root }) => root === '/ch/01');
  change(Object.fromEntries(own.map(({ key, spec }) => [key, spec.initial])));
  const flat = curve();
  renders = 0;
  change({ 'mix/fader': 0.75 });
  expect(renders).toBe(0);
  change({ 'eq/on': 1, 'eq/2/g': 1 });
  expect(curve()).not.toBe(flat);
});
