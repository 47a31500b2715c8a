import { expect, test } from 'vitest';
import { createBallistics } from '../../src/controls/meters/ballistics.ts';

test('a meter falls at 30 dB a second, holds its peak for 1.5 s and its clip light for 3 s, and blanks', () => {
  const ballistics = createBallistics();
  const seen = {};
  for (let now = 0; now <= 3000; now += 50) {
    ballistics.take(Float32Array.of(now === 0 ? 0 : -80), now);
    const { level, peak, clipped } = ballistics.needle(0);
    seen[now] = [level, peak, clipped];
  }
  expect([seen[1000], seen[2000], seen[3000]]).toEqual([
    [-30, 0, true],
    [-60, -15, true],
    [-80, -45, false],
  ]);
  ballistics.take(undefined, 3050);
  expect(ballistics.needle(0)).toMatchObject({ level: -Infinity, peak: -Infinity });
});
