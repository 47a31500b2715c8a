export const SCALE_NAMES = ['linear', 'log2', 'decibel', 'frequency', 'frequency-reverse'] as const;

export type ScaleName = (typeof SCALE_NAMES)[number];

export interface ScalePoint {
  /** In any unit: the first point is coefficient 0 and the last is 1. */
  readonly position: number;
  readonly value: number;
  /** The shape of the segment that ends at this point. */
  readonly curve?: 'linear' | 'log';
}

/** Value to coefficient, or coefficient to value when `inverse` is true. */
export type ScaleFunction = (x: number, options: ResolvedOptions, inverse: boolean) => number;

export type Scale = ScaleName | readonly number[] | readonly ScalePoint[] | ScaleFunction;

export interface ResolvedOptions {
  readonly min: number;
  readonly max: number;
  readonly scale: Scale;
  readonly reverse: boolean;
  readonly basis: number;
  readonly logFactor: number;
  readonly snap: number | readonly number[];
  readonly base: number;
  readonly clip: boolean;
  readonly round: boolean;
  /** One key step as a value. With 0, keys move by `stride` grid points. */
  readonly step: number;
  readonly stride: number;
  readonly shiftUp: number;
  readonly shiftDown: number;
}

export type RangedOptions = {
  readonly [Name in keyof ResolvedOptions]?: ResolvedOptions[Name] | undefined;
};

const DEFAULTS: ResolvedOptions = {
  min: 0,
  max: 1,
  scale: 'linear',
  reverse: false,
  basis: 1,
  logFactor: 1,
  snap: 0,
  base: 0,
  clip: true,
  round: true,
  step: 0,
  stride: 1,
  shiftUp: 4,
  shiftDown: 0.25,
};

export function refuse(option: string, problem: string): never {
  throw new RangeError(`Option "${option}" ${problem}.`);
}

export function resolveOptions(given: RangedOptions): ResolvedOptions {
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) refuse(name, 'is not an option of a range');
  }
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: ResolvedOptions = { ...DEFAULTS, ...Object.fromEntries(defined) };

  const check = (name: keyof ResolvedOptions, holds: boolean, wanted: string): void => {
    if (!holds) refuse(name, `must be ${wanted}, not ${String(options[name])}`);
  };
  for (const name of ['min', 'max', 'base'] as const) {
    check(name, Number.isFinite(options[name]), 'a finite number');
  }
  for (const name of ['basis', 'logFactor', 'shiftUp', 'shiftDown'] as const) {
    check(name, Number.isFinite(options[name]) && options[name] > 0, 'a number above 0');
  }
  for (const name of ['reverse', 'clip', 'round'] as const) {
    check(name, typeof options[name] === 'boolean', 'true or false');
  }
  check('logFactor', options.logFactor < 1024, 'below 1024');
  check('step', Number.isFinite(options.step) && options.step >= 0, '0 or more');
  check('stride', Number.isInteger(options.stride) && options.stride > 0, 'a whole number above 0');
  if (options.min === options.max) refuse('min', `must differ from "max": both are ${options.min}`);
  return Object.freeze(options);
}
