import { expect, test } from 'vitest';
import { beatOf, withTap } from '../../../src/screens/effects/tempo.ts';

test.each([
  ['one tap gives no tempo', [0], undefined],
  ['two taps give their gap', [0, 480], 480],
  ['a missed beat does not move the tempo', [0, 500, 1500, 2000], 500],
  ['a long pause starts a new count', [0, 500, 9000], undefined],
  ['old taps drop out', [0, 900, 1800, 2700, 3600, 4000, 4400, 4800], 400],
])('%s', (_, taps, beat) => expect(beatOf(taps.reduce(withTap, []))).toBe(beat));
