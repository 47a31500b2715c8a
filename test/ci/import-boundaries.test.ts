import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function refusals(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ['src/controls/a.tsx', "import '../store/store.ts';", 'src/controls may not import from src/store.'],
  ['src/controls/deep/a.tsx', "export * from '../../desk/x.ts';", 'may not import from src/desk.'],
  ['src/relay/a.ts', "await import('../simulator/simulator.ts');", 'may not import from src/simulator.'],
  ['src/desk/a.ts', "export type { A } from '../ranged/../wire/a.ts';", 'may not import from src/wire.'],
  ['src/desk/a.ts', "export type A = import('../wire/a.ts').A;", 'may not import from src/wire.'],
  ['src/main.tsx', "import './relay/relay.ts';", 'may not import from src/relay.'],
  ['src/store/a.ts', "import 'node:fs';", 'runs in the browser'],
  ['src/wire/a.ts', "import 'dgram';", 'runs in the browser'],
  ['src/relay/a.ts', "import 'osc-js';", 'osc-js stays behind src/wire.'],
  ['src/ranged/a.ts', "import 'react';", 'may import no package'],
  ['src/extras/a.ts', "import 'react';", 'not in the table of folders'],
])('the linter refuses in %s: %s', async (file, code, reason) => {
  expect(await refusals(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['src/store/a.ts', "import '../ranged/index.ts';"],
  ['src/screens/mixer/a.tsx', "import '../../desk/x.ts'; import '../../styles/a.css';"],
  ['src/wire/a.ts', "import 'osc-js';"],
  ['src/cli/a.ts', "import 'node:os'; import '../simulator/simulator.ts';"],
])('the linter allows in %s: %s', async (file, code) => {
  expect(await refusals(file, code)).toEqual([]);
});
