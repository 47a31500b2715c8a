import { expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { workingPoint } from '../../src/desk/working-point.ts';

const family = familyOf('X32');

function pointOf(root, block, reading, values = {}) {
  const held = { 'dyn/on': 1, 'dyn/mgain': 0.25, ...values };
  const read = (address) =>
    held[address.slice(root.length + 1)] ?? family.parameters.get(address).spec.initial;
  return workingPoint(family, family.strips.get(root), block, reading, read);
}

test('a channel’s dot follows the signal through gate, compressor and make-up gain', () => {
  const reading = { level: -10, gate: -2, dynamics: -4 };
  expect(pointOf('/ch/01', 'gate', reading)).toEqual({ input: -10, output: -12 });
  expect(pointOf('/ch/01', 'dyn', reading)).toEqual({ input: -12, output: -10 });
});

test('a mix’s dot has the fader taken out, and is not drawn while that is shut', () => {
  const reading = { level: -50, dynamics: -4 };
  const { input, output } = pointOf('/bus/01', 'dyn', reading, { 'mix/fader': 0.25 });
  expect([Math.round(input), Math.round(output)]).toEqual([-22, -20]);
  expect(pointOf('/bus/01', 'dyn', reading, { 'mix/fader': 0 })).toBeUndefined();
});
