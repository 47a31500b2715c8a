import { choice, toggle, type Spec } from '../../spec.ts';
import { hertz, percent } from '../../units.ts';
import { dual, effectsIn, sectioned, suffixed } from './effect.ts';
import {
  active,
  amount,
  flangerFeedback,
  highCut,
  highFrequency,
  linear,
  logarithmic,
  lowCut,
  lowFrequency,
  mix,
  phase,
  share,
  speed,
  sweptDelay,
  time,
} from './rows.ts';
import { cents, fineHertz, position, semitones, tenthMilliseconds } from './units.ts';

const modulation = effectsIn('Modulation');

const sweep = (longest: number): Spec[] => [
  speed('speed', 5),
  share('depth left', 5),
  share('depth right', 5),
  sweptDelay('delay left', longest),
  sweptDelay('delay right', longest),
  mix,
  lowCut,
  highCut,
  phase,
];
const wave = linear('wave shape', -50, 50, 5);
const envelopeAmount = (stride: number): Spec => linear('envelope amount', -100, 100, stride, percent);
const envelope = [time('attack', 10, 1000), time('hold', 1, 2000), time('release', 10, 1000)];

const shift = [
  linear('pitch', -12, 12, 1, semitones),
  linear('fine pitch', -50, 50, 1, cents),
  logarithmic('delay', 1, 500, tenthMilliseconds, 101),
];
const voice = [...shift, share('gain'), linear('pan', -100, 100, 5, position)];
const pitchHighCut = highFrequency('high cut', 2000);

export const MODULATION = [
  modulation(
    'CRS',
    'Stereo chorus',
    [...sweep(50), amount('wave shape', 5), share('spread', 5)],
    '0.48 20 20 15.1 16.6 100 83 10k4 120 100 100',
  ),
  modulation(
    'FLNG',
    'Stereo flanger',
    [
      ...sweep(20),
      lowFrequency('feedback low cut'),
      highFrequency('feedback high cut'),
      { ...flangerFeedback, label: 'feedback' },
    ],
    '0.32 80 80 4.2 4.2 100 83 15k1 180 122 11k5 70',
  ),
  modulation(
    'PHAS',
    'Stereo phaser',
    sectioned(
      [
        'Phaser',
        [
          speed('speed', 5),
          share('depth'),
          linear('resonance', 0, 80, 2),
          linear('base', 0, 50, 2),
          linear('stages', 2, 12, 1),
          mix,
          wave,
          phase,
        ],
      ],
      ['Envelope', [envelopeAmount(5), ...envelope]],
    ),
    '1.44 54 42 28 4 70 -25 0 0 21 52 209',
  ),
  modulation(
    'DIMC',
    'Dimensional chorus',
    [
      active,
      choice('input', [
        ['M', 'Mono'],
        ['ST', 'Stereo'],
      ]),
      toggle('dry'),
      ...[1, 2, 3, 4].map((mode) => toggle(`mode ${mode}`)),
    ],
    'ON ST OFF ON OFF ON OFF',
  ),
  modulation(
    'FILT',
    'Mood filter',
    [
      speed('speed', 20, 151),
      share('depth'),
      amount('resonance', 5),
      logarithmic('base frequency', 20, 15000, hertz, 101),
      choice('filter', [
        ['LP', 'Low pass'],
        ['HP', 'High pass'],
        ['BP', 'Band pass'],
        ['NO', 'Notch'],
      ]),
      mix,
      choice('wave', [
        ['TRI', 'Triangle'],
        ['SIN', 'Sine'],
        ['SAW', 'Saw'],
        ['SAW-', 'Inverted saw'],
        ['RMP', 'Ramp'],
        ['SQU', 'Square'],
        ['RND', 'Random'],
      ]),
      phase,
      envelopeAmount(2),
      time('attack', 10, 250),
      time('release', 10, 500),
      amount('drive'),
      choice('slope', [
        ['2POL', '2 poles'],
        ['4POL', '4 poles'],
      ]),
      toggle('side chain'),
    ],
    '0.20 0 70 104.7 LP 100 TRI 90 64 12 143 60 4POL OFF',
  ),
  modulation(
    'ROTA',
    'Rotary speaker',
    [
      logarithmic('slow speed', 0.1, 4, fineHertz, 101),
      logarithmic('fast speed', 2, 10, fineHertz, 101),
      amount('acceleration'),
      amount('distance'),
      linear('balance', -100, 100, 5),
      mix,
      choice('motor', [
        ['RUN', 'Run'],
        ['STOP', 'Stop'],
      ]),
      choice('speed', [
        ['SLOW', 'Slow'],
        ['FAST', 'Fast'],
      ]),
    ],
    '0.66 5.01 38 0 -15 100 RUN SLOW',
  ),
  modulation(
    'PAN',
    'Tremolo and panner',
    sectioned(
      ['Sweep', [speed('speed', 5), phase, wave, share('depth', 5)]],
      ['Envelope', [share('envelope to speed', 5), share('envelope to depth', 5), ...envelope]],
    ),
    '1.44 180 0 100 0 0 21 52 209',
  ),
  modulation(
    'SUB',
    'Suboctaver',
    dual([
      active,
      choice('range', [
        ['LO', 'Low'],
        ['MID', 'Mid'],
        ['HI', 'High'],
      ]),
      share('dry'),
      share('one octave down'),
      share('two octaves down'),
    ]),
    'ON LO 100 30 0',
  ),
  // The mix and the high cut serve both voices, though the desk numbers one after each.
  modulation(
    'PIT2',
    'Dual pitch shifter',
    [...suffixed('A', voice), mix, ...suffixed('B', voice), pitchHighCut],
    '0 -10 5.0 100 -50 100 0 10 6.9 100 50 15k8',
  ),
  modulation('PIT', 'Stereo pitch shifter', [...shift, lowCut, pitchHighCut, mix], '0 0 5.0 52 15k8 100'),
];
