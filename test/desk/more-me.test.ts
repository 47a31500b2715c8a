import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levelLaw, valueOfWire, wireOfStep, wireOfValue } from '../../src/desk/laws.ts';
import { shiftLevels } from '../../src/desk/level-shift.ts';
import { lessMe, moreMe } from '../../src/desk/more-me.ts';

const law = levelLaw(161);
const levels = (name, dbs) =>
  dbs.map((db, at) => ({ address: `${name}${at}`, law, wire: wireOfValue(law, db) }));
const moved = (list, moves) =>
  list.map((level) => ({
    ...level,
    wire: moves.find(({ address }) => address === level.address)?.to ?? level.wire,
  }));
const inDb = (list) => list.map(({ wire }) => valueOfWire(law, wire));
const after = ({ mine, others }, { moves }) => ({ mine: moved(mine, moves), others: moved(others, moves) });
const shifted = (dbs, ...how) => inDb(moved(levels('a', dbs), shiftLevels(levels('a', dbs), ...how)));

test('levels move together in dB, across the bends of the fader law', () => {
  expect(shifted([-1.25, -11, -31], 3)).toEqual([1.75, -8, -28]);
  expect(shifted([9, -20], 3)).toEqual([10, -19]);
  expect(shifted([-1, -20], 3, 0)).toEqual([0, -19]);
  expect(shifted([4, -20], 3, 0)).toEqual([4, -20]);
});

test('no level leaves minus infinity or falls into it', () => {
  expect(shifted([-90, -20], 6)).toEqual([-90, -14]);
  expect(shifted([-84, -20], -10)).toEqual([-87, -30]);
});

test('more me raises my channels to 0 dB, and then lowers the others', () => {
  let balance = { mine: levels('me', [-3, -9, -90]), others: levels('other', [-12, -90]) };
  const seen = [1, 2, 3].map(() => {
    balance = after(balance, moreMe(balance).value);
    return inDb([...balance.mine, ...balance.others]);
  });
  expect(seen).toEqual([
    [-1, -7, -90, -12, -90],
    [0, -6, -90, -12, -90],
    [0, -6, -90, -14, -90],
  ]);
});

test('with my channels fully down, both say so and move nothing', () => {
  const balance = { mine: levels('me', [-90]), others: levels('other', [-12]) };
  for (const result of [moreMe(balance), lessMe(balance, [])])
    expect(result).toEqual({ ok: false, reason: expect.stringContaining('fully down') });
});

test('less me never raises a channel that has been moved since', () => {
  const start = { mine: levels('me', [0]), others: levels('other', [-12]) };
  const since = { ...start, others: levels('other', [-40]) };
  const end = after(since, lessMe(since, [moreMe(start).value]).value);
  expect(inDb([...end.mine, ...end.others])).toEqual([-2, -40]);
});

test('any run of more me stays under the ceiling, and as many of less me restore the mix exactly', () => {
  const sends = (name) =>
    fc
      .array(fc.integer({ min: 0, max: 160 }), { minLength: 1, maxLength: 5 })
      .map((steps) =>
        steps.map((step, at) => ({ address: `${name}${at}`, law, wire: wireOfStep(law, step) })),
      );
  fc.assert(
    fc.property(fc.record({ mine: sends('me'), others: sends('other') }), fc.nat(60), (start, count) => {
      let balance = start;
      const presses = [];
      for (let press = moreMe(balance); press.ok && presses.length < count; press = moreMe(balance)) {
        expect(press.value.moves).not.toEqual([]);
        for (const { from, to } of press.value.moves) {
          expect(Math.min(from, to)).toBeGreaterThan(0);
          if (to > from) expect(valueOfWire(law, to)).toBeLessThanOrEqual(0);
        }
        presses.push(press.value);
        balance = after(balance, press.value);
      }
      presses.forEach(() => (balance = after(balance, lessMe(balance, presses).value)));
      expect(balance).toEqual(start);
    }),
    { seed: 4, numRuns: 300 },
  );
});
