import { expect, test } from 'vitest';
import { headampOf } from '../../src/desk/headamps.ts';
import { mirroredAddresses } from '../../src/desk/links.ts';
import { familyOf } from '../../src/desk/models.ts';
import { parameterTitle } from '../../src/desk/names.ts';

const x32 = familyOf('X32');
const deskWith = (values) => (address) => values[address] ?? x32.parameters.get(address)?.spec.initial;

test('there are 80 strips, each with the nodes of a scene file and addresses that exist', () => {
  const counts = { channel: 32, aux: 25, return: 24, bus: 19, matrix: 14, main: 19, mono: 19, dca: 2 };
  expect(x32.strips.size).toBe(80);
  for (const { root, kind, name, color, fader, on, solo, sends } of x32.strips.values()) {
    expect([...x32.nodes.values()].filter(({ leaves }) => leaves[0].root === root).length, root).toBe(
      counts[kind],
    );
    const addresses = [
      name,
      color,
      fader,
      on,
      solo,
      ...sends.flatMap((each) => [each.level, each.on, each.pan, each.tap]),
    ];
    expect(addresses.filter((each) => !x32.parameters.has(each))).toEqual([]);
  }
  const solos = ['/auxin/01', '/bus/01', '/main/st', '/dca/8'].map((root) =>
    x32.strips.get(root).solo.slice(-2),
  );
  expect(solos).toEqual(['33', '49', '71', '80']);
});

test.each([
  ['/ch/05', {}, '/headamp/004'],
  ['/ch/05', { '/config/routing/IN/1-8': 4 }, '/headamp/036'],
  ['/ch/05', { '/ch/05/config/source': 32, '/config/routing/IN/25-32': 15 }, '/headamp/127'],
  ['/ch/05', { '/config/routing/IN/1-8': 21, '/config/userrout/in/13': 81 }, '/headamp/080'],
  ['/ch/05', { '/config/routing/routswitch': 1 }, undefined],
  ['/ch/05', { '/ch/05/config/source': 49 }, undefined],
  ['/auxin/02', { '/config/routing/IN/AUX': 4 }, '/headamp/033'],
  ['/auxin/03', { '/config/routing/IN/AUX': 4 }, undefined],
])('%s with %j is fed by %s', (root, values, headamp) => {
  expect(headampOf(x32, x32.strips.get(root), deskWith(values))).toBe(headamp);
});

test.each([
  ['/ch/02/mix/fader', {}, ['/ch/01/mix/fader']],
  ['/ch/02/mix/fader', { '/config/linkcfg/fdrmute': 0 }, []],
  ['/ch/03/mix/fader', {}, []],
  ['/ch/01/mix/pan', {}, []],
  ['/ch/01/config/name', {}, []],
  ['/headamp/000/gain', {}, ['/headamp/001/gain']],
  ['/-stat/solosw/01', {}, ['/-stat/solosw/02']],
  ['/ch/03/mix/01/level', { '/config/buslink/1-2': 1 }, ['/ch/03/mix/02/level']],
])('with channels 1 and 2 linked, %s and %j also moves %j', (address, values, others) => {
  const read = deskWith({ '/config/chlink/1-2': 1, ...values });
  expect(mirroredAddresses(x32, x32.parameters.get(address), read)).toEqual(others);
});

test.each([
  ['/ch/03/mix/fader', 'Channel 3 Vocal level'],
  ['/ch/03/mix/02/level', 'Channel 3 Vocal send to Bus 2 level'],
  ['/-stat/solosw/03', 'Channel 3 Vocal solo'],
  ['/headamp/036/phantom', 'Headamp 036 48 V'],
])('%s is called "%s"', (address, title) => {
  expect(parameterTitle(x32, x32.parameters.get(address), deskWith({ '/ch/03/config/name': 'Vocal' }))).toBe(
    title,
  );
});
