import { expect, test } from 'vitest';
import { copyBlock, pasteOf } from '../../src/desk/block-copy.ts';
import { equaliserOf, filtersOf } from '../../src/desk/equaliser.ts';
import { familyOf } from '../../src/desk/models.ts';
import { checkWrite, formatValue, parseValue } from '../../src/desk/values.ts';

const family = familyOf('X32');
const strip = (root) => family.strips.get(root);
const specOf = (address) => family.parameters.get(address).spec;
const reader = (root, typed) => (address) => {
  const text = typed[address.slice(root.length + 1)];
  return text === undefined ? specOf(address).initial : parseValue(specOf(address), text).value;
};

function paste(from, typed, to, block = 'eq') {
  const { changes, remarks } = pasteOf(
    family,
    strip(to),
    copyBlock(family, strip(from), block, reader(from, typed)),
  );
  const shown = changes.map(([address, value]) => [
    address.slice(to.length + 1),
    formatValue(specOf(address), value),
  ]);
  return { changes, shown: Object.fromEntries(shown), said: remarks.join(' ') };
}

test('four bands spread over six, and the rest are flattened', () => {
  const { shown, said } = paste('/ch/01', { 'eq/2/g': '-4', 'eq/4/g': '3', 'preamp/hpon': 'on' }, '/bus/01');
  expect(shown).toMatchObject({
    'eq/3/g': '-4.00 dB',
    'eq/6/g': '+3.00 dB',
    'eq/6/type': 'High shelf',
    'eq/2/type': 'PEQ',
    'eq/5/g': '+0.00 dB',
  });
  expect(said).toBe('Its bands are now 1, 3, 4, 6; the others are flat. Bus 1 has no low cut.');
});

test('six bands into four lose the weakest, and say which', () => {
  const typed = { 'eq/1/type': 'LCut', 'eq/2/g': '-1', 'eq/3/g': '5', 'eq/5/g': '-6', 'eq/6/g': '2' };
  const { shown, said } = paste('/bus/01', typed, '/ch/01');
  expect(shown).toMatchObject({
    'eq/1/type': 'Low cut',
    'eq/2/g': '+5.00 dB',
    'eq/3/g': '-6.00 dB',
    'eq/4/g': '+2.00 dB',
  });
  expect(said).toBe('Only 4 bands fit: left out band 2, with the least gain. The low cut is unchanged.');
});

test('a crossover becomes a plain cut, and the band that it had turned off stays silent', () => {
  const typed = { 'eq/on': 'on', 'eq/6/type': 'LR24', 'eq/5/g': '12' };
  const heard = filtersOf(equaliserOf(family, strip('/mtx/01'), reader('/mtx/01', typed)));
  expect(heard.map(({ node }) => node.at(-1)).join('')).toBe('12346');
  const { shown, said } = paste('/mtx/01', typed, '/bus/01');
  expect(shown).toMatchObject({ 'eq/6/type': 'High cut', 'eq/5/g': '+0.00 dB' });
  expect(said).toBe('LR24 became a plain high cut.');
  expect(paste('/mtx/01', typed, '/main/st').shown).toMatchObject({
    'eq/6/type': 'LR24',
    'eq/5/g': '+12.0 dB',
  });
});

test('any paste writes only valid values, and only to its target', () => {
  const roots = ['/ch/01', '/auxin/01', '/fxrtn/01', '/bus/01', '/mtx/01', '/main/st', '/main/m'];
  for (const block of ['eq', 'gate', 'dyn']) {
    const able = roots.filter((root) => family.nodes.has(`${root}/${block}`));
    for (const [from, to] of able.flatMap((a) => able.map((b) => [a, b]))) {
      const { changes } = paste(from, {}, to, block);
      expect(changes.length).toBeGreaterThan(10);
      for (const [address, value] of changes) {
        expect(family.parameters.get(address).root).toBe(to);
        expect(checkWrite(specOf(address), value)).toEqual({ ok: true, value });
      }
    }
  }
});

test('a block with one unread value is neither copied nor drawn', () => {
  const read = (address) => (address === '/ch/01/eq/3/q' ? undefined : specOf(address).initial);
  expect(copyBlock(family, strip('/ch/01'), 'eq', read)).toBeUndefined();
  expect(equaliserOf(family, strip('/ch/01'), read)).toBeUndefined();
});
