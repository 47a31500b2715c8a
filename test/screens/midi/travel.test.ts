import { expect, test } from 'vitest';
import { wireOfValue } from '../../../src/desk/laws.ts';
import { familyOf } from '../../../src/desk/models.ts';
import { matchPorts } from '../../../src/screens/midi/ports.ts';
import { travelOf } from '../../../src/screens/midi/travel.ts';

test.each(['X32', 'XR18'])('7 bits reach both ends and the zero of every range of an %s', (model) => {
  const specs = new Set([...familyOf(model).parameters.values()].map(({ spec }) => spec));
  const ranges = [...specs].filter(({ kind }) => kind === 'ranged');
  expect(ranges.length).toBeGreaterThan(20);
  for (const spec of ranges) {
    const { law, label } = spec;
    const travel = travelOf(spec);
    const wires = Array.from({ length: 128 }, (_, position) => travel.wireAt(position));
    expect([wires[0], wires[127]], label).toEqual(law.from < law.to ? [0, 1] : [1, 0]);
    if (law.from * law.to < 0) expect(wires, label).toContain(wireOfValue(law, 0));
    expect(
      wires.map((wire) => travel.wireAt(travel.positionOf(wire))),
      label,
    ).toEqual(wires);
  }
});

test('an unplugged controller does not hand its mappings to its twin', () => {
  const [left, right] = ['1', '2'].map((id) => ({ id, name: 'Eight' }));
  const portOf = matchPorts([left, right], [right]);
  expect([portOf(left), portOf(right)]).toEqual([undefined, right]);
});
