import type { Point } from '../../../controls/graph-path.ts';
import { responseOf, type Filter } from '../../../desk/filters.ts';
import { logLaw } from '../../../desk/laws.ts';

export const FREQUENCY_AXIS = logLaw(20, 20000, 201);
export const GAIN_SPAN = 36;
export const heightOf = (gain: number): number => 0.5 + gain / GAIN_SPAN;

export const LOW_CUT = 'low-cut';
const HUES = ['red', 'yellow', 'green', 'cyan', 'blue', 'magenta'];
export const bandColor = (index: number): string => `var(--desk-${HUES[index % HUES.length]})`;
export const LOW_CUT_COLOR = 'var(--desk-white)';

/** A graphic EQ's gains as a stair with one step to a band. It shows the settings, and is no response. */
export const stairOf = (gains: readonly number[]): Point[] =>
  gains.flatMap((gain, index) =>
    [index, index + 1].map((edge): Point => [edge / gains.length, heightOf(gain)]),
  );

/** Evenly spaced points, and one at each filter's own frequency, so that no narrow peak is missed. */
export function curveOf(filters: readonly Filter[], intervals: number): Point[] {
  const xs = [
    ...Array.from({ length: intervals + 1 }, (_, index) => index / intervals),
    ...filters.map(({ frequency }) => FREQUENCY_AXIS.toWire(frequency)),
  ].sort((a, b) => a - b);
  const gains = responseOf(filters, xs.map(FREQUENCY_AXIS.toValue));
  return xs.map((x, index) => [x, heightOf(gains[index] ?? 0)]);
}
