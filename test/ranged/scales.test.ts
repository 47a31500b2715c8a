import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRanged } from '../../src/ranged/index.ts';
import type { RangedOptions, Scale } from '../../src/ranged/index.ts';
import { levelScale } from './levels.ts';

const referenceDir = process.env.FADERWIRE_REFERENCE_DIR;

test.skipIf(!referenceDir)('positions and values agree with the AUX widgets', () => {
  const cases = JSON.parse(readFileSync(join(referenceDir ?? '', 'ranged.json'), 'utf8'));
  expect(cases.length).toBeGreaterThan(0);
  for (const { options, pixelAndValue } of cases) {
    const range = createRanged(options);
    for (const [pixel, value] of pixelAndValue) {
      expect(range.pixelToValue(pixel)).toBeCloseTo(value, 8);
      expect(range.valueToPixel(value)).toBeCloseTo(pixel, 8);
    }
  }
});

test.each<[string, RangedOptions, number]>([
  ['a low cut', { min: 20, max: 400, scale: 'frequency' }, 89.44],
  ['an EQ frequency', { min: 20, max: 20000, scale: 'frequency' }, 632.46],
  ['a mirrored frequency', { min: 20, max: 20000, scale: 'frequency-reverse' }, 19387.54],
  ['log2', { max: 100, scale: 'log2', logFactor: 4 }, 20],
  ['decibel', { max: 100, scale: 'decibel', logFactor: 4 }, 80],
  ['a function', { max: 8, scale: (x, o, back) => (back ? x ** 3 * o.max : Math.cbrt(x / o.max)) }, 1],
])('half way along %s', (_, options, value) => {
  const range = createRanged(options);
  expect(range.coefToValue(0.5)).toBeCloseTo(value, 2);
  expect(range.valueToBased(value, 100)).toBeCloseTo(50, 2);
});

test('the fader law is exact at its breaks and ends', () => {
  const range = createRanged({ min: -90, max: 10, scale: levelScale });
  expect([0, 0.0625, 0.25, 0.5, 0.75, 1].map(range.coefToValue)).toEqual([-90, -60, -30, -10, 0, 10]);
  expect(range.valueToCoef(-Infinity)).toBe(0);
});

test('a linear and a log segment fit a 14-bit control within 1.5 %', () => {
  const scale: Scale = [
    { position: 0, value: 0 },
    { position: 3175, value: 1.25 },
    { position: 16383, value: 50, curve: 'log' },
  ];
  const range = createRanged({ max: 50, basis: 16383, scale });
  const shown = [0, 0.1, 0.5, 1, 1.2, 3, 7.3, 17.9, 43.2, 50];
  [0, 254, 1270, 2540, 3048, 6350, 9525, 12700, 15875, 16383].forEach((position, i) => {
    const value = shown[i] ?? NaN;
    expect(Math.abs(range.pixelToValue(position) - value)).toBeLessThanOrEqual(value * 0.015);
  });
});

test('every scale goes there and back, and stays inside its range', () => {
  fc.assert(
    fc.property(
      fc.record({
        scale: fc.constantFrom('linear', 'log2', 'decibel', 'frequency', 'frequency-reverse'),
        min: fc.integer({ min: 1, max: 20000 }),
        max: fc.integer({ min: 1, max: 20000 }),
        logFactor: fc.integer({ min: 1, max: 8 }),
        reverse: fc.boolean(),
      }),
      fc.integer({ min: 0, max: 1000 }),
      (options, position) => {
        fc.pre(options.min !== options.max);
        const range = createRanged(options);
        const value = range.basedToValue(position, 1000);
        expect(range.clampValue(value)).toBe(value);
        expect(range.valueToBased(value, 1000)).toBeCloseTo(position, 4);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

const point = (position: number, value: number, curve?: string) => ({ position, value, curve });

test.each<[object, RegExp]>([
  [{ min: 0, max: 50, scale: 'frequency' }, /"min".*above 0/],
  [{ min: 3, max: 3 }, /"min".*"max"/],
  [{ max: NaN }, /"max".*NaN/],
  [{ basis: 0 }, /"basis"/],
  [{ logFactor: 0 }, /"logFactor"/],
  [{ step: -1 }, /"step"/],
  [{ stride: 1.5 }, /"stride"/],
  [{ snap: -1 }, /"snap"/],
  [{ snap: [] }, /"snap"/],
  [{ snap: [0, NaN] }, /"snap"/],
  [{ min: 1, max: 2, snap: 5 }, /"snap"/],
  [{ log_factor: 2 }, /"log_factor"/],
  [{ scale: 'cubic' }, /"scale"/],
  [{ scale: [0, 1, 0] }, /"scale"/],
  [{ scale: [0, 0.6, 0.5, 1, 1, 2, 3, 4] }, /"scale".*0\.6/],
  [{ scale: [point(0, 0), point(1, 50, 'log')] }, /"scale".*log/],
  [{ scale: [point(0, 0), point(25875, 43.2), point(16383, 50)] }, /"scale".*25875/],
])('%j is refused by name', (options, message) => {
  expect(() => createRanged(options)).toThrow(message);
});
