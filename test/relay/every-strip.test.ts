import { expect, test } from 'vitest';
import { familyOf, MODELS } from '../../src/desk/models.ts';
import { faderAt, startRig } from '../support/rig.ts';

test.for(MODELS)('on an %s each unlinked strip moves its own fader and nothing else', async (model) => {
  const { strips, parameters } = familyOf(model);
  const rig = await startRig({ desk: { model, band: false } });
  const client = await rig.client();
  for (const { link } of strips.values()) if (link) rig.desk.set(link.address, 0);
  const held = () =>
    Object.fromEntries([...parameters.keys()].map((address) => [address, rig.desk.get(address)]));
  const before = held();
  // No two strips get the same level, so a write that lands on a neighbour shows.
  const moves = [...strips.values()].map(({ fader }, index) => [fader, faderAt(100 + index)]);
  for (const [fader, level] of moves) client.send(fader, 'f', level);

  await expect.poll(() => moves.filter(([fader, level]) => rig.desk.get(fader) !== level)).toEqual([]);
  expect(held()).toEqual({ ...before, ...Object.fromEntries(moves) });
  expect(new Set(rig.writes().map(({ address }) => address)).size).toBe(strips.size);
});
