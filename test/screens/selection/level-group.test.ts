import { expect, test } from 'vitest';
import { levelGroup } from '../../../src/screens/selection/level-group.ts';
import { tableDesk } from '../../support/table-desk.ts';

function selected(levels, more = {}) {
  const addresses = levels.map((_, index) => `/ch/0${index + 1}/mix/fader`);
  const desk = tableDesk({
    ...Object.fromEntries(addresses.map((each, index) => [each, levels[index]])),
    ...more,
  });
  const group = levelGroup(desk.family, addresses, desk.read);
  const write = (changes) => changes?.forEach(([address, value]) => desk.values.set(address, value));
  return { desk, group, addresses, write, readouts: () => addresses.map(desk.readout) };
}

test('offsets hold, silence stays, and as many steps back return to the very same values', () => {
  const { desk, group, addresses, write, readouts } = selected(['0', '-6', '-55', 'off']);
  const start = addresses.map(desk.read);
  write(group.by(-2));
  expect(readouts()).toEqual(['-2.0 dB', '-8.0 dB', '-57.0 dB', '-∞ dB']);
  for (let step = 0; step < 58; step++) write(group.by(-1));
  for (let step = 0; step < 60; step++) write(group.by(1));
  expect(addresses.map(desk.read)).toEqual(start);
});

test('the group stops when one would pass the top', () => {
  const { group, write, readouts } = selected(['-10', '+8']);
  for (let step = 0; step < 5; step++) write(group.by(1));
  // The step that reads -10.0 is really -10.04 dB.
  expect(readouts()).toEqual(['-8.1 dB', '+10.0 dB']);
  expect(group.to(0)).toBeUndefined();
});

test('a linked pair is written on one side', () => {
  const { group } = selected(['-5', '-5', '-5'], { '/config/chlink/1-2': 'on' });
  expect(group.by(1).map(([address]) => address)).toEqual(['/ch/01/mix/fader', '/ch/03/mix/fader']);
});

test('a level that someone else has moved is not dragged back', () => {
  const { desk, group, addresses, write } = selected(['-5', '-9']);
  write(group.by(1));
  expect(group.holds(addresses)).toBe(true);
  desk.turn(addresses[1], '-20');
  expect(group.holds(addresses)).toBe(false);
});
