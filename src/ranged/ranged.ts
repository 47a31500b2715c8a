import { createGrid, indexAbove, indexBelow, indexNearest } from './grid.ts';
import { resolveOptions } from './options.ts';
import type { RangedOptions, ResolvedOptions } from './options.ts';
import { createMapping } from './scales.ts';
import { clamp } from './search.ts';

export interface Ranged {
  readonly options: ResolvedOptions;
  readonly valueToBased: (value: number, basis: number) => number;
  readonly basedToValue: (position: number, basis: number) => number;
  readonly valueToCoef: (value: number) => number;
  readonly coefToValue: (coef: number) => number;
  readonly valueToPixel: (value: number) => number;
  readonly pixelToValue: (pixel: number) => number;
  readonly snap: (value: number) => number;
  readonly snapUp: (value: number) => number;
  readonly snapDown: (value: number) => number;
  /** The grid point `count` points above the nearest one (below, if negative). No grid: no move. */
  readonly neighbour: (value: number, count: number) => number;
  readonly clampValue: (value: number) => number;
  readonly clampPixel: (pixel: number) => number;
}

export function createRanged(given: RangedOptions = {}): Ranged {
  const options = resolveOptions(given);
  const { min, max, basis, reverse, clip, round } = options;
  const mapping = createMapping(options);
  const grid = createGrid(options);

  const orient = (coef: number): number => (reverse ? 1 - coef : coef);
  const valueToCoef = (value: number): number => orient(mapping.toCoef(value));
  const coefToValue = (coef: number): number => mapping.toValue(orient(coef));
  const clampValue = (value: number): number => clamp(value, Math.min(min, max), Math.max(min, max));
  const toGrid = (value: number, pick: (index: number) => number): number => {
    if (Number.isNaN(value)) return value;
    if (grid) return grid.at(pick(grid.indexOf(value)));
    return clip ? clampValue(value) : value;
  };

  return {
    options,
    valueToCoef,
    coefToValue,
    valueToBased: (value, length) => valueToCoef(value) * length,
    basedToValue: (position, length) => coefToValue(position / length),
    valueToPixel: (value) => valueToCoef(value) * basis,
    pixelToValue: (pixel) => coefToValue(pixel / basis),
    snap: (value) => toGrid(value, round ? indexNearest : indexBelow),
    snapUp: (value) => toGrid(value, indexAbove),
    snapDown: (value) => toGrid(value, indexBelow),
    neighbour: (value, count) => toGrid(value, (index) => indexNearest(index) + count),
    clampValue,
    clampPixel: (pixel) => clamp(pixel, 0, basis),
  };
}
