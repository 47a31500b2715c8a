import { expect, test } from 'vitest';
import { createRanged, createStepper } from '../../src/ranged/index.ts';
import type { RangedOptions, StepSpeed } from '../../src/ranged/index.ts';
import { levelPoints, levelRange } from './levels.ts';

test.each([1024, 161])('steps out and back return to each of %i levels', (count) => {
  const range = levelRange(count);
  const lost = [];
  for (const start of levelPoints(count)) {
    for (const speed of ['normal', 'fast', 'fine'] as const) {
      for (const [out, back] of [
        [1, -1],
        [-1, 1],
      ] as const) {
        const step = createStepper(range);
        let value = start;
        let taken = 0;
        for (; taken < 25 && value !== (out > 0 ? 10 : -90); taken++) {
          const next = step(value, out, speed);
          if ((next - value) * out <= 0) lost.push(['stuck', value, speed]);
          value = next;
        }
        for (; taken > 0; taken--) value = step(value, back, speed);
        if (value !== start) lost.push(['astray', start, speed]);
      }
    }
  }
  expect(lost).toEqual([]);
});

test('1 dB steps do not drift, even when each starts afresh', () => {
  const range = levelRange(1024);
  const step = createStepper(range);
  let value = range.snap(0);
  for (let n = 1; n <= 60; n++) {
    expect(createStepper(range)(value, -1)).toBe(range.snap(-n));
    value = step(value, -1);
    expect(value).toBe(range.snap(-n));
    if (n === 20) expect(value.toFixed(1)).toBe('-20.0');
  }
});

test('a send steps by 1 dB where it can, and by one point where it is coarser', () => {
  const step = createStepper(levelRange(161));
  expect(step(-10, 1)).toBeCloseTo(-9, 9);
  expect(step(-60, -1)).toBeCloseTo(-63, 9);
  expect(step(-Infinity, 1)).toBeCloseTo(-87, 9);
});

test('after pushing against a limit the first step back moves', () => {
  const step = createStepper(createRanged({ max: 10, step: 1 }));
  expect([step(9, 1), step(10, 1), step(10, 1), step(10, -1)]).toEqual([10, 10, 10, 9]);
});

test('a change from elsewhere ends the trail', () => {
  const step = createStepper(createRanged({ max: 10, step: 1 }));
  step(2, 1);
  expect(step(8, -1)).toBe(7);
});

test('decimal steps land on exactly zero', () => {
  const step = createStepper(createRanged({ min: -1, step: 0.1 }));
  expect(step(step(step(0.3, -1), -1), -1)).toBe(0);
});

test.each<[RangedOptions, StepSpeed, number]>([
  [{ snap: 2 }, 'normal', 52],
  [{ snap: 2 }, 'fast', 58],
  [{ snap: 2 }, 'fine', 52],
  [{ snap: 1, stride: 8 }, 'normal', 58],
  [{ snap: 1, stride: 8 }, 'fine', 52],
  [{ snap: 1, round: false, step: 0.5 }, 'normal', 51],
  [{}, 'normal', 51],
  [{ reverse: true }, 'normal', 51],
  [{ min: 100, max: 0 }, 'normal', 51],
])('%j, one %s step up from 50', (options, speed, value) => {
  expect(createStepper(createRanged({ max: 100, ...options }))(50, 1, speed)).toBe(value);
});
