export { limitDigits } from './digits.ts';
export type {
  RangedOptions,
  ResolvedOptions,
  Scale,
  ScaleFunction,
  ScaleName,
  ScalePoint,
} from './options.ts';
export { createRanged } from './ranged.ts';
export type { Ranged } from './ranged.ts';
export { clamp } from './search.ts';
export { createStepper, speedFactor } from './stepping.ts';
export type { StepDirection, Stepper, StepSpeed } from './stepping.ts';
