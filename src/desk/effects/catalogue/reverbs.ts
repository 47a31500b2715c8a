import { choice, toggle, type RangedSpec, type Spec } from '../../spec.ts';
import { decibels, hertz, percent, wholeMilliseconds } from '../../units.ts';
import { effectsIn, sectioned, type Layout } from './effect.ts';
import {
  amount,
  highCut,
  highFrequency,
  linear,
  logarithmic,
  lowCut,
  preDelay,
  share,
  time,
  trim,
} from './rows.ts';
import { coarseSeconds, fineHertz, metres, multiple, seconds } from './units.ts';

const reverb = effectsIn('Reverb');

const decay = (from: number, to: number): RangedSpec => logarithmic('decay', from, to, seconds);
const multiplier = (band: string, from: number, to: number, steps?: number): RangedSpec =>
  logarithmic(`${band} multiplier`, from, to, multiple, steps);
const bothSides = (row: (side: string) => Spec): Spec[] => ['left', 'right'].map(row);

const size = linear('size', 2, 100, 2);
const damping = logarithmic('damping', 1000, 20000, hertz, 25);
const diffusion = linear('diffusion', 1, 30, 1);
const level = trim('level');
const spread = linear('spread', 0, 50, 1);
const shape = linear('shape', 0, 250, 5);
const modulationSpeed = amount('modulation speed', 5);
const shelf = [highFrequency('high shelf frequency'), linear('high shelf gain', -30, 0, 0.5, decibels)];

const classic = (shortest: number, longest: number): Spec[] => [
  preDelay,
  decay(shortest, longest),
  size,
  damping,
  diffusion,
  level,
  lowCut,
  highCut,
];

const echoes = [
  ...bothSides((side) => linear(`echo delay ${side}`, 0, 1200, 5, wholeMilliseconds)),
  ...bothSides((side) => linear(`echo feedback ${side}`, -100, 100, 2, percent)),
];
const reflections = [
  ...bothSides((side) => linear(`reflection delay ${side}`, 0, 500, 5, wholeMilliseconds)),
  ...bothSides((side) => share(`reflection gain ${side}`)),
];

function rich(largest: number, stride: number, onset: Spec, early: readonly [string, Spec[]]): Layout {
  const room = [
    preDelay,
    decay(0.3, 29),
    linear('size', 4, largest, stride, metres),
    damping,
    share('diffusion', 4),
  ];
  const tail = [level, lowCut, highCut, multiplier('bass', 0.25, 4, 53), spread, onset, share('spin', 5)];
  return sectioned(['Reverb', [...room, ...tail]], early);
}

export const REVERBS = [
  reverb(
    'HALL',
    'Hall reverb',
    [...classic(0.2, 5), multiplier('bass', 0.5, 2), spread, shape, modulationSpeed],
    '20 1.57 60 5k74 25 0.0 83 7k2 0.95 25 50 30',
  ),
  reverb(
    'AMBI',
    'Ambience',
    [...classic(0.2, 7.3), amount('modulation'), amount('tail gain')],
    '4 0.84 60 5k06 30 0.0 71 7k9 20 50',
  ),
  reverb(
    'RPLT',
    'Rich plate reverb',
    rich(39, 1, amount('attack'), ['Echoes', echoes]),
    '10 1.70 27 4k47 100 0.0 89 5k0 0.81 18 26 50 90 80 34 -28',
  ),
  reverb(
    'ROOM',
    'Room reverb',
    rich(76, 2, shape, ['Echoes', echoes]),
    '6 0.43 18 3k94 68 1.5 83 5k0 1.00 18 40 25 10 20 0 0',
  ),
  reverb(
    'CHAM',
    'Chamber reverb',
    rich(76, 2, shape, ['Reflections', reflections]),
    '14 1.70 56 4k47 100 0.0 60 5k0 1.00 33 70 50 115 135 54 66',
  ),
  reverb(
    'PLAT',
    'Plate reverb',
    [
      ...classic(0.5, 10),
      multiplier('bass', 0.5, 2),
      logarithmic('crossover', 10, 500, fineHertz),
      linear('modulation depth', 1, 50, 1),
      modulationSpeed,
    ],
    '32 2.11 60 6k50 30 0.0 60 7k2 1.09 211.44 20 20',
  ),
  reverb(
    'VREV',
    'Vintage reverb',
    [
      linear('pre-delay', 0, 120, 2, wholeMilliseconds),
      linear('decay', 0.4, 4.5, 0.1, coarseSeconds),
      amount('modulation'),
      toggle('vintage'),
      choice('position', [
        ['FRONT', 'Front'],
        ['REAR', 'Rear'],
      ]),
      level,
      lowCut,
      highFrequency('high cut', 10000),
      multiplier('low', 0.5, 2),
      multiplier('high', 0.25, 1),
    ],
    '40 3.0 100 OFF FRONT 0.0 76 11k9 1.00 0.70',
  ),
  reverb(
    'VRM',
    'Vintage room',
    [
      preDelay,
      decay(0.1, 20),
      size,
      linear('density', 1, 30, 1),
      share('reflection level'),
      level,
      multiplier('low', 0.1, 10),
      multiplier('high', 0.1, 10),
      lowCut,
      highCut,
      ...bothSides((side) => ({ ...preDelay, label: `reflection delay ${side}` })),
      toggle('freeze'),
    ],
    '20 1.94 24 30 22 0.0 1.10 0.69 97 10k4 28 34 OFF',
  ),
  reverb(
    'GATE',
    'Gated reverb',
    [
      preDelay,
      linear('decay', 140, 1000, 17.2, wholeMilliseconds),
      linear('attack', 0, 30, 1),
      linear('density', 1, 50, 1),
      amount('spread'),
      level,
      lowCut,
      ...shelf,
      diffusion,
    ],
    '8 312 6 22 60 0.0 65 5k0 -12.0 30',
  ),
  reverb(
    'RVRS',
    'Reverse reverb',
    [
      preDelay,
      time('decay', 140, 1000),
      linear('rise', 0, 50, 1),
      diffusion,
      amount('spread'),
      level,
      lowCut,
      ...shelf,
    ],
    '30 624 28 24 78 0.0 105 7k9 -12.0',
  ),
];
