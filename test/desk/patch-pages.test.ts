import { expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { gridsOf, patchPages, stripOfSource } from '../../src/desk/patch-pages.ts';
import { partOf } from '../../src/screens/files/parts.ts';
import { ROUTING } from '../../src/store/apply-order.ts';

test.each(['X32', 'XR18'])('all routing of an %s is on a page, and unticked in an apply', (model) => {
  const family = familyOf(model);
  const offered = patchPages(family).flatMap((page) =>
    gridsOf(family, page).flatMap(({ rows }) =>
      rows.flatMap(({ address, root }) => [
        address,
        page.liveWhen?.[0],
        ...(page.settings?.keys ?? []).map((key) => `${root}/${key}`),
      ]),
    ),
  );
  const routing = [...family.parameters.values()].filter(({ address }) => ROUTING.test(address));
  expect(routing.length).toBeGreaterThan(100);
  expect(routing.map(({ address }) => address).filter((each) => !offered.includes(each))).toEqual([]);
  expect(routing.every((parameter) => partOf(parameter).block.isGuarded)).toBe(true);
});

test.each([
  ['X32', 'Ch 12', '/ch/12'],
  ['X32', 'FX 2R', '/fxrtn/04'],
  ['X32', 'Matrix 3', '/mtx/03'],
  ['X32', 'Main R', '/main/st'],
  ['X32', 'Monitor L', undefined],
  ['XR18', 'FX 2R', '/rtn/2'],
  ['XR18', 'FX send 2', '/fxsend/2'],
  ['XR18', 'Aux L', '/rtn/aux'],
])('on an %s the source %s carries the name of %s', (model, label, root) => {
  expect(stripOfSource(familyOf(model), label)?.root).toBe(root);
});

test.each([
  ['/config/routing/OUT/1-4', 18, 'CARD17-20'],
  ['/config/routing/OUT/9-12', 24, 'AUX/CR'],
  ['/config/routing/OUT/5-8', 23, 'P1613-16'],
  ['/config/routing/OUT/13-16', 35, 'UIN29-32'],
  ['/config/routing/CARD/1-8', 26, 'UOUT1-8'],
  ['/config/userrout/out/48', 208, 'Monitor R'],
  ['/outputs/main/01/src', 76, 'Talkback'],
])('%s numbers its sources as the protocol document does', (address, value, name) => {
  expect(Object.values(familyOf('X32').parameters.get(address).spec.options[value])).toContain(name);
});
