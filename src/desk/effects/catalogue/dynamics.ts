import { choice, toggle, type ChoiceSpec, type Spec } from '../../spec.ts';
import { decibels, wholeDecibels } from '../../units.ts';
import { dual, effectsIn, sectioned, suffixed } from './effect.ts';
import { active, amount, linear, logarithmic, mix, outOfTen, share, time, trim } from './rows.ts';
import { boostOrCut, dial, fineMilliseconds } from './units.ts';

const dynamics = effectsIn('Dynamics');

const ratios = (tokens: string, last: readonly [string, string]): ChoiceSpec =>
  choice('ratio', [...tokens.split(' ').map((token) => [token, `${token}:1`] as const), last]);
const outputGain = linear('output gain', -18, 6, 0.5, boostOrCut);

const essBands = [linear('low band', 0, 50, 1, dial), linear('high band', 0, 50, 1, dial)];
const voice = choice('voice', [
  ['FEM', 'Female'],
  ['MALE', 'Male'],
]);
// Some scenes print this switch with the words of the dual type's second voice.
const essMode: ChoiceSpec = {
  ...choice('mode', []),
  options: [
    { token: 'ST', label: 'Stereo', alias: 'FEM' },
    { token: 'MS', label: 'Mid and side', alias: 'MALE' },
  ],
};

const limiter = [
  linear('input gain', 0, 18, 0.5, boostOrCut),
  linear('output gain', -18, 0, 0.5, decibels),
  share('squeeze'),
  linear('knee', 0, 10, 1, wholeDecibels),
  logarithmic('attack', 0.05, 1, fineMilliseconds),
  time('release', 20, 2000),
  toggle('stereo link'),
  toggle('auto gain'),
];

const BANDS = [1, 2, 3, 4, 5];
const combinator: [string, Spec[]][] = [
  [
    'Compressor',
    [
      active,
      choice('band solo', [['OFF', 'Off'], ...BANDS.map((band) => [`Bd${band}`, `Band ${band}`] as const)]),
      mix,
      linear('attack', 0, 19, 1),
      time('release', 20, 3000),
      toggle('auto release'),
      linear('spectral balance speed', 1, 10, 1),
      toggle('spectral balance'),
      linear('crossover', -50, 50, 2),
      choice('crossover slope', [
        ['12', '12 dB/oct'],
        ['48', '48 dB/oct'],
      ]),
      ratios('1.1 1.2 1.3 1.5 1.7 2 2.5 3 3.5 4 5 7 10', ['LIM', 'Limit']),
      linear('threshold', -40, 0, 0.5, decibels),
      trim('gain', 10),
    ],
  ],
  ...BANDS.map((band): [string, Spec[]] => [
    `Band ${band}`,
    [
      trim(`band ${band} threshold`, 10),
      trim(`band ${band} gain`, 10),
      { ...toggle(`band ${band} lock`), tokens: ['0', '1'] },
    ],
  ]),
  [
    'Meters',
    [
      choice('meters', [
        ['GR', 'Gain reduction'],
        ['SBC', 'Spectral balance'],
        ['PEAK', 'Peak'],
      ]),
    ],
  ],
];
const combinatorSide = (side: string): [string, Spec[]][] =>
  combinator.map(([title, rows]) => [`Side ${side}: ${title}`, suffixed(side, rows)]);
const COMBINATOR = `ON OFF 100 5 494 ON 5 ON 0 48 3 0.0 0.0 ${'0.0 0.0 0 '.repeat(BANDS.length)}GR`;

const fair = [
  linear('input gain', -20, 0, 0.5, decibels),
  outOfTen('threshold'),
  linear('time constant', 1, 6, 1),
  amount('bias'),
  outputGain,
  linear('balance', -100, 100, 5),
];
const FAIR = '-8.0 5.0 2 50 -8.5 55';

const leisure = [
  active,
  amount('gain'),
  amount('peak reduction'),
  choice('mode', [
    ['COMP', 'Compress'],
    ['LIM', 'Limit'],
  ]),
  outputGain,
];
const LEISURE = 'ON 44 48 COMP 1.0';

const ultimo = [
  active,
  linear('input gain', -48, 0, 1, wholeDecibels),
  linear('output gain', -48, 0, 1, wholeDecibels),
  linear('attack', 1, 7, 0.1, dial),
  linear('release', 1, 7, 0.1, dial),
  ratios('4 8 12 20', ['ALL', 'All']),
];
const ULTIMO = 'ON -24 -23 3.7 1.9 4';

export const DYNAMICS = [
  dynamics(
    'DES2',
    'Dual de-esser',
    [
      ...suffixed('A', essBands),
      ...suffixed('B', essBands),
      ...suffixed('A', [voice]),
      ...suffixed('B', [voice]),
    ],
    '0.0 0.0 0.0 0.0 FEM FEM',
  ),
  dynamics(
    'DES',
    'Stereo de-esser',
    [...suffixed('left', essBands), ...suffixed('right', essBands), voice, essMode],
    '0.0 0.0 0.0 0.0 FEM ST',
  ),
  dynamics(
    'WAVD',
    'Wave designer',
    dual([linear('attack', -100, 100, 2), linear('sustain', -100, 100, 2), trim('gain', 24)]),
    '0 0 0.0',
  ),
  dynamics('LIM', 'Precision limiter', limiter, '0.0 -0.5 0 3 0.05 662 ON OFF'),
  dynamics('CMB', 'Stereo combinator', sectioned(...combinator), COMBINATOR),
  dynamics('CMB2', 'Dual combinator', sectioned(...combinatorSide('A'), ...combinatorSide('B')), COMBINATOR),
  dynamics('FAC', 'Stereo Fair compressor', [active, ...fair], `ON ${FAIR}`),
  dynamics(
    'FAC1M',
    'Mid-side Fair compressor',
    sectioned(['Compressor', [active]], ['Mid', suffixed('mid', fair)], ['Side', suffixed('side', fair)]),
    `ON ${FAIR} ${FAIR}`,
  ),
  dynamics('FAC2', 'Dual Fair compressor', dual([active, ...fair]), `ON ${FAIR}`),
  dynamics('LEC', 'Stereo Leisure compressor', leisure, LEISURE),
  dynamics('LEC2', 'Dual Leisure compressor', dual(leisure), LEISURE),
  dynamics('ULC', 'Stereo Ultimo compressor', ultimo, ULTIMO),
  dynamics('ULC2', 'Dual Ultimo compressor', dual(ultimo), ULTIMO),
];
