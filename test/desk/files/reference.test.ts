import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mayLack, sceneNodes } from '../../../src/desk/files/layout.ts';
import { splitTokens } from '../../../src/desk/node-text.ts';
import { printToken } from '../../../src/desk/tokens.ts';
import { readDeskScene } from '../../../src/relay/files/desk-scene.ts';
import { startSimulator } from '../../../src/simulator/simulator.ts';
import { open } from './samples.ts';

const folder = process.env.FADERWIRE_REFERENCE_DIR;
const names = folder ? readdirSync(join(folder, 'scenes'), { recursive: true }) : [];
const load = (name) => open(readFileSync(join(folder, 'scenes', name)), name);
const tokensOf = (bytes) => Buffer.from(bytes).toString().split('\n').map(splitTokens);
const sceneLines = (bytes) => tokensOf(bytes).filter(([path]) => /^\/\w/.test(path ?? ''));
const KINDS = { scn: 'scene', snp: 'snippet', chn: 'channel' };

async function simulate(file) {
  const desk = await startSimulator({ file });
  onTestFinished(desk.close);
  return desk;
}

describe.skipIf(!folder)('files from real desks', () => {
  test.each(names.filter((name) => name.slice(-3) in KINDS))(
    '%s has no bad line, prints its own tokens again, and saves as the same bytes',
    async (name) => {
      const file = load(name);
      expect([file.family.id, file.kind, ...file.problems]).toEqual([
        name.split(/[/\\]/)[0],
        KINDS[name.slice(-3)],
      ]);
      const printed = new Map();
      for (const { line, field, parameter, value } of file.values.values())
        printed.set(
          line,
          Object.assign(printed.get(line) ?? [], { [field]: printToken(parameter.spec, value) }),
        );
      // The zeros after an effect's last parameter are no values.
      const own = tokensOf(file.bytes).map((tokens, index) =>
        tokens[0]?.endsWith('/par') ? tokens.slice(0, (printed.get(index + 1)?.length ?? 0) + 1) : tokens,
      );
      expect(printed.size).toBeGreaterThan(5);
      expect(
        [...printed].filter(([line, tokens]) => tokens.join(' ') !== own[line - 1].slice(1).join(' ')),
      ).toEqual([]);
      if (file.kind !== 'channel')
        expect(Buffer.compare((await simulate(file)).savedFile().bytes, file.bytes)).toBe(0);
    },
  );

  test.each(['x32/v4.0-sgdq2024.scn', 'xair/auditorium-2022.scn'])(
    '%s comes back over UDP line for line',
    async (name) => {
      const file = load(name);
      const { bytes } = await readDeskScene('127.0.0.1', (await simulate(file)).port);
      expect(sceneLines(bytes)).toEqual(sceneLines(file.bytes));
    },
  );

  test.each([
    ['x32/v2.1-gdq.scn', '3.07'],
    ['x32/v4.0-rack.scn', '4.01'],
  ])('%s lacks only lines that firmware %s is excused', (name, firmware) => {
    const { family, bytes } = load(name);
    const paths = new Set(sceneLines(bytes).map(([path]) => path));
    expect([...sceneNodes(family).keys()].filter((path) => !mayLack(family, firmware, path))).toEqual([
      ...paths,
    ]);
  });
});
