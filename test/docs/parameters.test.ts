import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { boundsOf, formatValue } from '../../src/desk/values.ts';

const PAGE = 'docs/parameters.md';

const INTRODUCTION = `# Parameters and laws

This page is made from the parameter tables by \`npm run docs\`. A float on the wire runs from 0 to 1 in equal steps.
Switches, lists and masks are ints, counted from 0. \`faderwire convert\` does the arithmetic ([command.md](command.md)).

| Law | Value at wire f |
| - | - |
| linear, a to b | a + (b - a) f |
| log, a to b | a (b / a)^f |
| level | -∞ at 0. Then 480 f - 90 dB; from 0.0625, 160 f - 70; from 0.25, 80 f - 50; from 0.5, 40 f - 30 |

A value between two steps goes to the nearer, and down on a tie. Readouts follow the desk, which cuts some numbers where
one would round: 1025.7 Hz reads 1.02 kHz, and 14.16 ms reads 14.1 ms. The five fader steps around unity read 0.0 dB.

\`N\` stands for a number, and a name after a comma is a further leaf of the same node. An effect's parameters follow its type ([effects.md](effects.md)).
`;

function valuesOf({ spec, key }) {
  if (key.startsWith('par/')) return 'as the effect type has it';
  if (spec.kind === 'text') return `text of ${spec.maxLength}`;
  if (spec.kind === 'ranged')
    return `${spec.law.kind}, ${formatValue(spec, 0)} to ${formatValue(spec, 1)}, ${spec.law.steps} steps`;
  if (spec.kind === 'toggle') return spec.inverted ? '0 muted, 1 passing' : 'off, on';
  if (spec.kind === 'mask') return `mask of ${spec.bits} bits`;
  if (spec.kind === 'integer') return boundsOf(spec).join(' to ');
  const labels = spec.options.map(({ label }) => label);
  return labels.length > 7 ? `${labels[0]} … ${labels.at(-1)} (${labels.length})` : labels.join(', ');
}

const withoutNumbers = (path) => path.replace(/geq\/.*/, 'geq/N').replace(/\/\d+(-\d+)?(?=\/|$)/g, '/N');

/** Leaves of one node that take the same values share a row. */
function folded(rows) {
  const byNode = new Map();
  for (const row of rows) {
    const cut = row.address.lastIndexOf('/') + 1;
    const key = [row.address.slice(0, cut), row.values, ...row.roots].join();
    const first = byNode.get(key);
    if (first) first.address += `\`, \`${row.address.slice(cut)}`;
    else byNode.set(key, row);
  }
  return [...byNode.values()];
}

function sectionOf(model) {
  const { name, parameters, strips } = familyOf(model);
  const rows = new Map();
  for (const parameter of parameters.values()) {
    const onStrip = strips.has(parameter.root);
    const address = withoutNumbers(onStrip ? `/${parameter.key}` : parameter.address).slice(onStrip ? 1 : 0);
    const values =
      valuesOf(parameter) + (parameter.spec.readOnly && !address.includes('par/') ? '; read-only' : '');
    const row = rows.get(address + values) ?? { address, values, onStrip, roots: new Set() };
    rows.set(address + values, row);
    row.roots.add(withoutNumbers(parameter.root).replace('/N', '').slice(1));
  }
  const all = folded([...rows.values()]);
  return [
    `## ${name}\n\n| Below a strip | Values | Strips |\n| - | - | - |`,
    ...all
      .filter((row) => row.onStrip)
      .map((row) => `| \`${row.address}\` | ${row.values} | ${[...row.roots].join(' ')} |`),
    '\n| Address | Values |\n| - | - |',
    ...all.filter((row) => !row.onStrip).map((row) => `| \`${row.address}\` | ${row.values} |`),
  ].join('\n');
}

test('the page of parameters says what the tables say', async () => {
  const page = [INTRODUCTION, sectionOf('X32'), sectionOf('XR18')].join('\n\n');
  const formatted = await format(page, { ...(await resolveConfig(PAGE)), parser: 'markdown' });
  await expect(formatted).toMatchFileSnapshot(`../../${PAGE}`);
});
