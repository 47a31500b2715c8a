import { expect, test } from 'vitest';
import { typed } from '../../src/desk/effects/typed.ts';
import { mirroredAddresses } from '../../src/desk/links.ts';
import { familyOf } from '../../src/desk/models.ts';
import { start } from './start.ts';

const family = familyOf('X32');

test('the demo has a band on all 32 channels, with names that fit the desk', async () => {
  const { desk, client } = await start({ band: true });
  const names = [...family.strips.values()].map(({ name }) => desk.get(name));
  expect(new Set(names.slice(0, 32).filter(Boolean)).size).toBe(32);
  expect(names.filter((name) => name.length > 12)).toEqual([]);
  expect(await client.node('ch/03/config')).toBe('/ch/03/config "Snare Top" 4 RD 3\n');
  expect(await client.node('ch/03/preamp')).toBe('/ch/03/preamp +0.0 OFF ON 24  89\n');
  expect(await client.node('config/chlink')).toMatch(/^\/config\/chlink OFF OFF OFF OFF ON /);
});

test('both sides of each of its stereo pairs agree', async () => {
  const { desk } = await start({ band: true });
  const read = (address) => (family.parameters.has(address) ? desk.get(address) : undefined);
  const pairs = [...family.parameters.values()].flatMap((parameter) =>
    mirroredAddresses(family, parameter, read).map((other) => [parameter.address, other]),
  );
  expect(pairs).toContainEqual(['/ch/17/mix/fader', '/ch/18/mix/fader']);
  expect(pairs.filter(([one, other]) => read(one) !== read(other))).toEqual([]);
});

test('without the band it holds the factory defaults', async () => {
  const { desk } = await start();
  const changed = [...family.parameters.values()].filter(
    (each) => each.root !== '/-ha' && desk.get(each.address) !== typed(each, desk.get).spec.initial,
  );
  expect(changed.map(({ address }) => address)).toEqual([]);
});
