import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packValues, unpackValues } from '../../src/wire/packed.ts';

test('packed values come back exactly', () => {
  const value = fc.oneof(
    fc.integer(),
    fc.nat(260),
    fc.float({ min: 0, max: 1, noNaN: true }),
    fc.string({ unit: 'grapheme' }),
  );
  const leaves = fc.dictionary(fc.constantFrom('mix/on', 'mix/fader', 'config/name', '1'), value);
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom('/ch/01', '/ch/02', '/config'), leaves), (values) => {
      expect(unpackValues(packValues(values))).toEqual(values);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a blob that is cut, too long or of another version gives no values', () => {
  const bytes = packValues({ '/ch/01': { fader: 0.5, on: 1, name: 'Vocal' } });
  for (let length = 0; length < bytes.length; length++)
    expect(unpackValues(bytes.subarray(0, length))).toBeUndefined();
  expect(unpackValues(Uint8Array.of(...bytes, 0))).toBeUndefined();
  expect(unpackValues(bytes.with(0, 2))).toBeUndefined();
});
