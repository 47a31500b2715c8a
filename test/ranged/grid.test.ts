import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRanged } from '../../src/ranged/index.ts';
import type { RangedOptions } from '../../src/ranged/index.ts';

test.each<[string, RangedOptions, number, number]>([
  ['a value outside goes to the last point inside', { max: 10, snap: 3 }, 11, 9],
  ['without clip the grid goes on', { max: 10, snap: 3, clip: false }, 11, 12],
  ['without a grid only the limits apply', { max: 10 }, 11, 10],
  ['ties go up', { min: -5, snap: 1 }, -2.5, -2],
  ['ties go up in spite of float error', { snap: 0.1 }, 0.35, 0.4],
  ['ties go up in a list', { max: 9, snap: [8, 0, 2] }, 5, 8],
  ['listed points outside are not used', { max: 9, snap: [10, 0, 2] }, 9, 2],
  ['the grid starts at base', { max: 9, snap: 2, base: 1 }, 3.9, 3],
  ['without round a point must be reached', { max: 9, snap: 2, round: false }, 3.9, 2],
  ['values are clean', { snap: 0.1 }, 0.31, 0.3],
  ['values far from base are clean', { min: -15, base: -15, snap: 0.1 }, 0.11, 0.1],
  ['zero has no sign', { min: -1, snap: 0.5 }, -0.1, 0],
  ['minus infinity is the lowest point', { min: -90, snap: 0.5 }, -Infinity, -90],
])('%s', (_, options, value, snapped) => {
  expect(createRanged(options).snap(value)).toBe(snapped);
});

test('snapping finds the same points as looking at each of them', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 1 }),
      fc.integer({ min: -400, max: 400 }).map((n) => n / 4),
      (snap, value) => {
        const range = createRanged({ min: -100, max: 100, snap });
        const sorted = snap.toSorted((a, b) => a - b);
        const below = sorted.findLast((point) => point <= value) ?? Math.min(...snap);
        const above = sorted.find((point) => point >= value) ?? Math.max(...snap);
        expect(range.snapDown(value)).toBe(below);
        expect(range.snapUp(value)).toBe(above);
        expect(range.snap(value)).toBe(value - below < above - value ? below : above);
      },
    ),
    { seed: 2, numRuns: 500 },
  );
});

test('each point of a fine decimal grid stays put', () => {
  const range = createRanged({ min: 0.3, max: 500, snap: 0.1, base: 0.3 });
  const points = Array.from({ length: 4998 }, (_, i) => (i + 3) / 10);
  for (const snap of [range.snap, range.snapUp, range.snapDown]) {
    expect(points.map(snap)).toEqual(points);
  }
});
