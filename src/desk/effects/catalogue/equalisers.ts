import { THIRD_OCTAVES } from '../../blocks.ts';
import { choice, toggle, type Spec } from '../../spec.ts';
import { hertzUnit } from '../../units.ts';
import { dual, effectsIn, type Graphic, type Layout } from './effect.ts';
import { active, outOfTen, trim } from './rows.ts';

const equaliser = effectsIn('Equaliser');

const frequencies = (label: string, tokens: string): Spec =>
  choice(
    label,
    tokens.split(' ').map((token) => [token, hertzUnit(() => token).format(0)]),
  );

const bands = THIRD_OCTAVES.map(({ label }) => trim(label, 15));
const faders = [...bands, trim('master', 15)];
const side = (first: number): Graphic => ({
  bands: bands.map((_, band) => first + band),
  master: first + bands.length,
});

const stereoGraphic: Layout = { parameters: faders, graphic: [side(0)] };
const dualGraphic: Layout = {
  ...dual(faders),
  graphic: [
    { name: 'A', ...side(0) },
    { name: 'B', ...side(faders.length) },
  ],
};

const gain = trim('gain');
const transformer = toggle('transformer');

const program = [
  active,
  gain,
  outOfTen('low boost'),
  frequencies('low frequency', '20 30 60 100'),
  outOfTen('low attenuation'),
  outOfTen('high bandwidth'),
  outOfTen('high boost'),
  frequencies('high boost frequency', '3k 4k 5k 8k 10k 12k 16k'),
  outOfTen('high attenuation'),
  frequencies('high attenuation frequency', '5k 10k 20k'),
  transformer,
];
const PROGRAM = 'ON 0.0 0.0 20 0.0 0.6 0.0 12k 0.0 20k ON';

const midrange = [
  active,
  gain,
  frequencies('low frequency', '200 300 500 700 1000'),
  outOfTen('low boost'),
  frequencies('mid frequency', '200 300 500 700 1k 1k5 2k 3k 4k 5k 7k'),
  outOfTen('mid amount'),
  frequencies('high frequency', '1k5 2k 3k 4k 5k'),
  outOfTen('high boost'),
  transformer,
];

export const EQUALISERS = [
  equaliser('GEQ2', 'Dual graphic EQ', dualGraphic, '0.0'),
  equaliser('GEQ', 'Stereo graphic EQ', stereoGraphic, '0.0'),
  equaliser('TEQ2', 'Dual TruEQ', dualGraphic, '0.0'),
  equaliser('TEQ', 'Stereo TruEQ', stereoGraphic, '0.0'),
  equaliser('P1A', 'Stereo program EQ', program, PROGRAM),
  equaliser('P1A2', 'Dual program EQ', dual(program), PROGRAM),
  equaliser('PQ5', 'Stereo midrange EQ', midrange, 'ON 0.0 200 0.0 1k5 0.0 4k 0.0 ON'),
  equaliser('PQ5S', 'Dual midrange EQ', dual(midrange), 'OFF 0.0 200 0.0 200 0.0 1k5 0.0 OFF'),
];
