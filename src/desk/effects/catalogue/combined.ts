import { choice, type Spec } from '../../spec.ts';
import { count, type Unit } from '../../units.ts';
import { effectsIn, sectioned, type Layout } from './effect.ts';
import {
  amount,
  delayTime,
  feedback,
  flangerFeedback,
  highFrequency,
  linear,
  logarithmic,
  lowCut,
  mix,
  phase,
  preDelay,
  share,
  speed,
  sweptDelay,
} from './rows.ts';
import { dial, seconds, signedDial } from './units.ts';

const combined = effectsIn('Combined');

type Half = readonly [title: string, rows: readonly Spec[]];

const FACTORS = ['1/4', '1/3', '3/8', '1/2', '2/3', '3/4', '1'];
const pattern = choice('pattern', [...FACTORS, ...FACTORS.map((each) => `${each}X`)]);

const sweep = (longest: number): Spec[] => [
  speed('speed', 4),
  share('depth', 5),
  sweptDelay('delay', longest),
  phase,
];

const delay: Half = [
  'Delay',
  [delayTime, pattern, highFrequency('feedback high cut', 1000), feedback, share('cross feedback')],
];
const chorus: Half = ['Chorus', [...sweep(50), amount('wave shape', 5)]];
const flanger: Half = ['Flanger', [...sweep(20), flangerFeedback]];
const chamber = (size: Unit = count): Half => [
  'Chamber',
  [
    preDelay,
    logarithmic('decay', 0.1, 5, seconds),
    linear('size', 2, 100, 2, size),
    highFrequency('damping', 1000),
    lowCut,
  ],
];

const pair = ([firstTitle, first]: Half, [secondTitle, second]: Half): Layout => ({
  ...sectioned(
    [firstTitle, [...first, linear('balance', -100, 100, 5, signedDial)]],
    [secondTitle, [...second, mix]],
  ),
  ...(first === delay[1] && { tempo: 0 }),
});

export const COMBINED = [
  combined(
    'D/RV',
    'Delay and chamber',
    pair(delay, chamber()),
    '240 3/4 7k6 40.0 40 +0 24 1.43 52 5k6 89 100',
  ),
  combined(
    'CR/R',
    'Chorus and chamber',
    pair(chorus, chamber()),
    '0.47 20 15.1 180 100 +10 20 1.32 40 6k4 83 100',
  ),
  combined(
    'FL/R',
    'Flanger and chamber',
    pair(flanger, chamber(dial)),
    '0.41 80 2.2 25 70 -15 14 0.97 24.0 7k2 113 100',
  ),
  combined('D/CR', 'Delay and chorus', pair(delay, chorus), '201 1 9k7 30.0 40 +60 1.07 20 15.1 100 100 100'),
  combined('D/FL', 'Delay and flanger', pair(delay, flanger), '185 1 9k7 38.0 30 +50 0.56 80 4.2 180 80 100'),
];
