import { refuse } from './options.ts';
import type { ResolvedOptions } from './options.ts';
import { clamp, lastAtOrBelow } from './search.ts';

export interface Grid {
  /** A fractional index: 2.5 is half way between points 2 and 3. */
  indexOf(value: number): number;
  /** An index beyond the grid gives its outermost point. */
  at(index: number): number;
}

/** In grid points. Without it 0.3 / 0.1 falls short of 3, and a grid point would not stay put. */
const TOLERANCE = 1e-9;

export const indexBelow = (index: number): number => Math.floor(index + TOLERANCE);
export const indexAbove = (index: number): number => Math.ceil(index - TOLERANCE);
export const indexNearest = (index: number): number => indexBelow(index + 0.5);

function decimalsOf(x: number): number {
  const [digits = '', exponent = '0'] = x.toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 100);
}

function evenGrid(size: number, base: number, low: number, high: number): Grid {
  const decimals = Math.max(decimalsOf(size), decimalsOf(base));
  const indexOf = (value: number): number => (value - base) / size;
  const first = indexAbove(indexOf(low));
  const last = indexBelow(indexOf(high));
  if (first > last) refuse('snap', `of ${size} leaves no grid point between "min" and "max"`);
  return {
    indexOf: (value) => clamp(indexOf(value), first, last),
    at(index) {
      const point = Number((base + clamp(index, first, last) * size).toFixed(decimals));
      // Adding 0 turns -0 into 0.
      return clamp(point, low, high) + 0;
    },
  };
}

function listedGrid(list: readonly number[], low: number, high: number): Grid {
  if (!list.every(Number.isFinite)) refuse('snap', 'has a point that is not a finite number');
  // An end point computed from a law may miss "min" or "max" by a rounding error.
  const slack = Number.isFinite(high - low) ? (high - low) * 1e-12 : 0;
  const inside = list.filter((point) => point >= low - slack && point <= high + slack);
  const points = [...new Set(inside.map((point) => clamp(point, low, high)))].sort((a, b) => a - b);
  if (points.length === 0) refuse('snap', 'has no point between "min" and "max"');
  return {
    indexOf(value) {
      const index = lastAtOrBelow(points, value);
      const below = points[index];
      const above = points[index + 1];
      if (below === undefined || above === undefined) return Math.max(index, 0);
      return index + (value - below) / (above - below);
    },
    at: (index) => points[clamp(index, 0, points.length - 1)] as number,
  };
}

export function createGrid({ snap, base, clip, min, max }: ResolvedOptions): Grid | undefined {
  const low = clip ? Math.min(min, max) : -Infinity;
  const high = clip ? Math.max(min, max) : Infinity;
  if (Array.isArray(snap)) return listedGrid(snap, low, high);
  if (typeof snap !== 'number' || !Number.isFinite(snap) || snap < 0) {
    return refuse('snap', `must be 0 or more, or a list of points, not ${String(snap)}`);
  }
  return snap === 0 ? undefined : evenGrid(snap, base, low, high);
}
