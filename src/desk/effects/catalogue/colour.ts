import { choice, toggle, type Spec } from '../../spec.ts';
import { hertz } from '../../units.ts';
import { dual, effectsIn } from './effect.ts';
import {
  active,
  amount,
  highFrequency,
  linear,
  logarithmic,
  mix,
  outOfTen,
  outputGain,
  trim,
} from './rows.ts';
import { boostOrCut, coarseHertz, fineDial, position } from './units.ts';

const colour = effectsIn('Colour');

const solo = toggle('solo');
const tuning = (label: string): Spec => linear(label, 1, 50, 1);
const eitherWay = (label: string): Spec => linear(label, -50, 50, 2);
const place = (label: string): Spec => linear(label, -100, 100, 2, position);
const matrix = (label: string): Spec =>
  choice(label, [
    ['ST', 'Stereo'],
    ['M/S', 'Mid and side'],
  ]);

const enhancer = [
  amount('bass gain'),
  tuning('bass tuning'),
  amount('mid gain'),
  tuning('mid width'),
  amount('high gain'),
  tuning('high tuning'),
  solo,
];
const exciter = [
  logarithmic('tuning', 1000, 10000, hertz),
  amount('peak'),
  amount('zero fill'),
  eitherWay('timbre'),
  amount('harmonics'),
  mix,
  solo,
];

const amp = [
  ...['preamp', 'buzz', 'punch', 'crunch', 'drive', 'level', 'low', 'high'].map((label) =>
    outOfTen(label, 0.25),
  ),
  toggle('cabinet'),
];
const AMP = `${'5.0 '.repeat(8)}ON`;

const tube = [
  amount('drive', 5),
  linear('even harmonics', 0, 50, 2),
  linear('odd harmonics', 0, 50, 2),
  trim('gain'),
  logarithmic('low cut', 20, 200, coarseHertz),
  highFrequency('high cut', 4000),
  trim('low gain'),
  logarithmic('low frequency', 50, 400, coarseHertz),
  trim('high gain'),
  logarithmic('high frequency', 1000, 10000, coarseHertz),
];

export const COLOUR = [
  colour('ENH2', 'Dual enhancer', dual([outputGain, ...enhancer]), '0.0 14 20 12 38 16 50 OFF'),
  colour(
    'ENH',
    'Stereo enhancer',
    [outputGain, amount('spread'), ...enhancer],
    '0.0 22 16 11 16 25 12 40 OFF',
  ),
  colour('EXC2', 'Dual exciter', dual(exciter), '6k91 0 0 0 0 30 OFF'),
  colour('EXC', 'Stereo exciter', exciter, '3k31 28 24 14 30 30 OFF'),
  colour(
    'IMG',
    'Stereo imager',
    [
      place('balance'),
      place('mono pan'),
      place('stereo pan'),
      linear('shelf gain', 0, 12, 0.5, boostOrCut),
      logarithmic('shelf frequency', 100, 1000, coarseHertz, 25),
      logarithmic('shelf Q', 1, 10, fineDial, 25),
      outputGain,
    ],
    '0 0 0 0.0 261 1.96 0.0',
  ),
  colour(
    'EDI',
    'Edison stereo processor',
    [
      active,
      matrix('input'),
      matrix('output'),
      ...['stereo spread', 'low-mid spread', 'balance', 'centre distance'].map(eitherWay),
      outputGain,
    ],
    'ON ST ST 0 0 0 0 0.0',
  ),
  colour(
    'SON',
    'Sound maxer',
    dual([active, outOfTen('low contour', 0.2), outOfTen('process', 0.2), outputGain]),
    'ON 0.6 0.8 0.0',
  ),
  colour('AMP2', 'Dual guitar amp', dual(amp), AMP),
  colour('AMP', 'Stereo guitar amp', amp, AMP),
  colour('DRV2', 'Dual tube stage', dual(tube), '50 20 20 0.0 100 6k9 0.0 197 0.0 3k0'),
  colour('DRV', 'Stereo tube stage', tube, '25 20 28 -6.5 55 18k7 0.0 154 0.0 4k1'),
];
