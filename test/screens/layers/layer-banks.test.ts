import { expect, test } from 'vitest';
import { mixesOf } from '../../../src/desk/mixes.ts';
import { familyOf } from '../../../src/desk/models.ts';
import { bankOf } from '../../../src/screens/layers/layer-banks.ts';

const family = familyOf('X32');
const shown = (entries, mix?) =>
  bankOf(family, { id: 'layer-1', name: 'Mine', entries }, mix).columns.map((column) =>
    Array.isArray(column) ? column.map(({ key }) => key) : column.root,
  );

test('neighbouring pins stack, and what this desk lacks is left out', () => {
  const entries = [
    { strip: '/ch/03' },
    { strip: '/ch/03', pin: 'preamp/hpf' },
    { strip: '/rtn/aux' },
    { strip: '/dca/1', pin: 'headamp/gain' },
    { strip: '/ch/03', pin: 'config/name' },
    { strip: '/ch/01', pin: 'headamp/gain' },
    { strip: '/dca/1' },
  ];
  expect(shown(entries)).toEqual(['/ch/03', ['preamp/hpf', 'headamp/gain'], '/dca/1']);
});

test('with sends on fader, a strip without that send is gone and never shows its main level', () => {
  const [bus] = mixesOf(family, () => 0);
  expect(shown([{ strip: '/dca/1' }, { strip: '/ch/03' }, { strip: '/bus/02' }], bus)).toEqual(['/ch/03']);
});
