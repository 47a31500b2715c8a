import { linearLaw, logLaw } from '../../laws.ts';
import { ranged, toggle, type RangedSpec } from '../../spec.ts';
import { count, percent, wholeMilliseconds, type Unit } from '../../units.ts';
import {
  boostOrCut,
  coarseHertz,
  degrees,
  dial,
  fineHertz,
  tenthMilliseconds,
  tenthPercent,
} from './units.ts';

/** Rows carry no factory setting of their own: the type that uses them gives it. */
export const linear = (
  label: string,
  from: number,
  to: number,
  stride: number,
  unit: Unit = count,
): RangedSpec => ranged(label, linearLaw(from, to, Math.round((to - from) / stride) + 1), unit, from);

export const logarithmic = (label: string, from: number, to: number, unit: Unit, steps = 51): RangedSpec =>
  ranged(label, logLaw(from, to, steps), unit, from);

export const share = (label: string, stride = 2): RangedSpec => linear(label, 0, 100, stride, percent);
export const amount = (label: string, stride = 2): RangedSpec => linear(label, 0, 100, stride);
export const outOfTen = (label: string, stride = 0.1): RangedSpec => linear(label, 0, 10, stride, dial);
export const trim = (label: string, reach = 12): RangedSpec => linear(label, -reach, reach, 0.5, boostOrCut);
export const time = (label: string, from: number, to: number): RangedSpec =>
  logarithmic(label, from, to, wholeMilliseconds);
export const speed = (label: string, to: number, steps = 101): RangedSpec =>
  logarithmic(label, 0.05, to, fineHertz, steps);
export const sweptDelay = (label: string, to: number): RangedSpec =>
  logarithmic(label, 0.5, to, tenthMilliseconds);
export const lowFrequency = (label: string): RangedSpec => logarithmic(label, 10, 500, coarseHertz);
export const highFrequency = (label: string, from = 200): RangedSpec =>
  logarithmic(label, from, 20000, coarseHertz);

export const active = toggle('active');
export const mix = share('mix');
export const lowCut = lowFrequency('low cut');
export const highCut = highFrequency('high cut');
export const outputGain = trim('output gain');
export const preDelay = linear('pre-delay', 0, 200, 2, wholeMilliseconds);
export const delayTime = linear('time', 1, 3000, 1, wholeMilliseconds);
export const feedback = linear('feedback', 0, 100, 2, tenthPercent);
export const flangerFeedback = linear('flanger feedback', -90, 90, 5, percent);
export const phase = linear('phase', 0, 180, 5, degrees);
