import { choice, toggle, type Spec } from '../../spec.ts';
import { wholeMilliseconds } from '../../units.ts';
import { effectsIn, sectioned, suffixed } from './effect.ts';
import {
  delayTime,
  feedback,
  highCut,
  highFrequency,
  linear,
  lowCut,
  lowFrequency,
  mix,
  share,
  speed,
} from './rows.ts';
import { dial, position, signedDial } from './units.ts';

const delay = effectsIn('Delay');

const factor = choice('factor', ['1/4', '3/8', '1/2', '2/3', '1', '4/3', '3/2', '2', '3']);
const gain = share('gain');
const pan = linear('pan', -100, 100, 5, position);
const switches = ['Output', [toggle('cross feedback'), toggle('mono'), toggle('dry')]] as const;
const taps = (names: string[], rows: Spec[]): [string, Spec[]][] =>
  names.map((name) => [`Tap ${name}`, suffixed(name, rows)]);

export const DELAYS = [
  delay(
    'DLY',
    'Stereo delay',
    {
      tempo: 1,
      ...sectioned(
        [
          'Delay',
          [
            mix,
            delayTime,
            choice('feedback mode', [
              ['ST', 'Stereo'],
              ['X', 'Cross'],
              ['M', 'Mono'],
            ]),
            ...suffixed('left', [factor]),
            ...suffixed('right', [factor]),
            linear('offset', -100, 100, 1, wholeMilliseconds),
            lowCut,
            highCut,
          ],
        ],
        [
          'Feedback',
          [
            lowFrequency('feedback low cut'),
            share('feedback left'),
            share('feedback right'),
            highFrequency('feedback high cut'),
          ],
        ],
      ),
    },
    '100 223 ST 1 1 13 10 20k0 97 30 30 20k0',
  ),
  delay(
    '3TAP',
    'Three-tap delay',
    {
      tempo: 0,
      ...sectioned(
        ['Delay', [delayTime, gain, pan, feedback, lowCut, highCut]],
        ...taps(['A', 'B'], [factor, gain, pan]),
        switches,
      ),
    },
    '200 100 0 30.0 10 20k0 4/3 50 -100 3/2 60 100 OFF OFF OFF',
  ),
  delay(
    '4TAP',
    'Four-tap delay',
    {
      tempo: 0,
      ...sectioned(
        ['Delay', [delayTime, gain, feedback, lowCut, highCut, linear('spread', 0, 6, 1)]],
        ...taps(['A', 'B', 'C'], [factor, gain]),
        switches,
      ),
    },
    '200 100 30.0 10 20k0 5 4/3 50 1 50 3/2 50 OFF OFF OFF',
  ),
  delay(
    'MODD',
    'Modulation delay',
    {
      tempo: 0,
      ...sectioned(
        ['Delay', [delayTime, choice('factor', ['1', '1/2', '2/3', '3/2']), feedback, lowCut, highCut]],
        ['Modulation', [share('depth', 5), speed('speed', 10)]],
        [
          'Reverb',
          [
            choice('order', [
              ['PAR', 'Parallel'],
              ['SER', 'Serial'],
            ]),
            choice('space', [
              ['AMB', 'Ambience'],
              ['CLUB', 'Club'],
              ['HALL', 'Hall'],
            ]),
            linear('decay', 1, 10, 0.5, dial),
            highFrequency('damping', 1000),
          ],
        ],
        ['Output', [linear('balance', -100, 100, 5, signedDial), mix]],
      ),
    },
    '300 1 30.0 97 9k5 20 1.08 SER CLUB 5.0 5k6 +0 100',
  ),
];
