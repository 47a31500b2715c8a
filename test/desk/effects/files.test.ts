import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { differences } from '../../../src/desk/files/differences.ts';
import { rewrite } from '../../../src/desk/files/rewrite.ts';
import { readerOf, readSceneFile } from '../../../src/desk/files/scene-file.ts';
import { familyOf } from '../../../src/desk/models.ts';
import { printNodeLine, splitTokens } from '../../../src/desk/node-text.ts';
import { createState } from '../../../src/simulator/state.ts';

const x32 = familyOf('X32');
const open = (...lines) =>
  readSceneFile('a.snp', new TextEncoder().encode(`${lines.join('\n')}\n`), x32).value;
const HALL = '/fx/1/par 20 1.57 60 5k74 25 0.0 83 7k2 0.95 25 50 30 0 0';

test('parameters are read against the type of the file, wherever it stands', () => {
  const file = open(HALL, '/fx/1 HALL');
  expect(file.problems).toEqual([]);
  expect(file.values.size).toBe(13);
  expect(open('/fx/1 HALL', '/fx/1/par/02 900').problems[0].reason).toMatch(/decay/);
});

test('parameters without a type are kept and not guessed at', () => {
  const file = open('/ch/01/mix/fader 0', '/fx/1/par/02 1.57');
  expect(file.unmodelled.map(({ path }) => path)).toEqual(['/fx/1/par/02']);
});

test('slots 5 to 8 number their types differently, and both spellings of the dual midrange EQ open', () => {
  const read = readerOf(open('/fx/1 GEQ', '/fx/5 GEQ', '/fx/6 PQ52'));
  expect([1, 5, 6].map((slot) => read(`/fx/${slot}/type`))).toEqual([28, 1, 9]);
});

test('a new type is named first, and its parameters are not compared with the old ones', () => {
  const found = differences(x32, open('/fx/1 HALL', HALL), open('/fx/1 PLAT', '/fx/1/par/01 20'));
  expect(found.map(({ words }) => words)).toEqual([
    'FX 1: Hall reverb to Plate reverb',
    expect.stringMatching(/^FX 1 pre.?delay: 20 ms$/),
  ]);
});

test('a file saved after a change of type holds the parameters of the new one', () => {
  const state = createState(x32);
  state.write('/fx/1/type', 10);
  const saved = readSceneFile(
    'a.snp',
    rewrite(open('/fx/1 HALL', HALL, '/fx/1/par/02 2.11'), state.read),
  ).value;
  expect(saved.problems).toEqual([]);
  expect(saved.values.size).toBeGreaterThan(5);
  expect(differences(x32, state.read, saved)).toEqual([]);
});

const folder = process.env.FADERWIRE_REFERENCE_DIR;

test.skipIf(!folder)('every /fx line of the real scenes opens, and prints again to its own tokens', () => {
  const scenes = join(folder, 'scenes');
  let count = 0;
  for (const name of readdirSync(scenes, { recursive: true }).filter((each) => /\.(scn|snp)$/.test(each))) {
    const bytes = readFileSync(join(scenes, name));
    const file = readSceneFile(name, bytes).value;
    for (const line of bytes.toString('latin1').match(/^\/fx\/.*/gm) ?? []) {
      const tokens = splitTokens(line);
      const printed = printNodeLine(
        file.family.nodes.get(tokens[0]),
        (address) => readerOf(file)(address) ?? 0,
      );
      expect.soft(splitTokens(printed).join(' '), name).toBe(tokens.join(' '));
      count++;
    }
  }
  expect(count).toBeGreaterThan(100);
});
