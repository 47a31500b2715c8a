import { expect, test } from 'vitest';
import { familyOf } from '../../../src/desk/models.ts';
import { cautionsOf, planOf } from '../../../src/screens/files/consequences.ts';
import { groupsOf, partOf, partsOf } from '../../../src/screens/files/parts.ts';

const family = familyOf('X32');
const deskWith = (values) => (address) => values[address] ?? family.parameters.get(address)?.spec.initial;
const changing = (read, values) =>
  Object.entries(values).map(([address, to]) => ({
    parameter: family.parameters.get(address),
    from: read(address),
    to,
  }));
const ticks = (isTicked) =>
  new Set(
    partsOf(family)
      .filter(isTicked)
      .map(({ id }) => id),
  );
const byDefault = ticks(({ block }) => !block.isGuarded);
const addresses = (differences) => differences.map(({ parameter }) => parameter.address);

test.each(['X32', 'XR18'])('on an %s every headamp, source and route is left out by default', (model) => {
  const risky = [...familyOf(model).parameters.values()].filter(({ address }) =>
    /^\/(headamp|outputs)\/|rout|\/(rtn)?trim$|\/config\/(source|insrc|rtnsrc)$|rtnsw$/.test(address),
  );
  expect(risky.length).toBeGreaterThan(50);
  expect(risky.filter((each) => !partOf(each).block.isGuarded).map(({ address }) => address)).toEqual([]);
});

test('a headamp is listed under the strip that it feeds', () => {
  const read = deskWith({ '/ch/01/config/source': 5, '/ch/01/config/name': 'Kick' });
  const groups = groupsOf(family, changing(read, { '/headamp/004/gain': 1, '/headamp/100/gain': 1 }), read);
  expect(groups.map(({ title }) => title)).toEqual(['Ch 1 Kick', 'Headamps that feed no strip']);
});

test('a link that would copy 48 V waits until 48 V is ticked, and then the question names it', () => {
  const read = deskWith({ '/headamp/000/phantom': 1 });
  const differences = changing(read, { '/config/chlink/1-2': 1, '/config/chlink/3-4': 1 });
  const careful = planOf(family, differences, byDefault, read);
  expect(addresses(careful.chosen)).toEqual(['/config/chlink/3-4']);
  expect(careful.linked).toEqual([]);
  expect(cautionsOf(family, careful, read)[0]).toMatch(/^Left out: channel 1-2 link\./i);

  const whole = planOf(
    family,
    differences,
    ticks(() => true),
    read,
  );
  expect(whole.chosen).toEqual(differences);
  expect(cautionsOf(family, whole, read).join('\n')).toContain(
    'Headamp 001 48 V (Ch 2) on: Phantom power can',
  );
});

test('what the linked partner of a ticked strip gets is listed', () => {
  const read = deskWith({ '/config/chlink/1-2': 1 });
  const plan = planOf(
    family,
    changing(read, { '/ch/01/mix/fader': 1, '/ch/01/mix/pan': 0 }),
    byDefault,
    read,
  );
  expect(addresses(plan.linked)).toEqual(['/ch/02/mix/fader']);
});

test.each(['X32', 'XR18'])('on an %s no file solos, talks or turns up the monitor by default', (model) => {
  const risky = [...familyOf(model).parameters.values()].filter(({ address }) =>
    /solo|talk|^\/-/.test(address),
  );
  expect(risky.length).toBeGreaterThan(50);
  expect(risky.filter((each) => !partOf(each).block.isGuarded).map(({ address }) => address)).toEqual([]);
});

test('a talkback that was ticked is named in the question', () => {
  const read = deskWith({});
  const differences = changing(read, { '/-stat/talk/A': 1 });
  expect(planOf(family, differences, byDefault, read).chosen).toEqual([]);
  expect(
    cautionsOf(
      family,
      planOf(
        family,
        differences,
        ticks(() => true),
        read,
      ),
      read,
    ),
  ).toEqual(['Monitor, talkback or desk state changes: Talkback A on.']);
});
