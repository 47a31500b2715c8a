import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readDigits } from '../../../../src/desk/digits.ts';
import { EFFECTS, effectOf } from '../../../../src/desk/effects/catalogue/index.ts';
import { printToken, readToken } from '../../../../src/desk/tokens.ts';
import { checkWrite, formatValue } from '../../../../src/desk/values.ts';

const folder = process.env.FADERWIRE_REFERENCE_DIR;
const textOf = (...path) => readFileSync(join(folder, ...path), 'utf8');

const OTHER_TABLES = {
  'log-0.02-2000-in-101.tsv': 'hold time',
  'log-0.25-16-in-19.tsv': 'RTA decay',
  'log-10-0.3-in-72.tsv': 'Q',
  'log-20-20000-in-121.tsv': 'oscillator frequency',
  'log-20-20000-in-201.tsv': 'EQ frequency',
  'log-20-400-in-101.tsv': 'low cut',
  'log-5-4000-in-101.tsv': 'release time',
};

// These share a law with other parameters, but a desk prints them with other digits than its table has.
const OTHER_DIGITS = [
  [/^PLAT crossover$/, (ours, table) => Math.round(ours) === table],
  [/^DRV2? high frequency/, (ours, table) => ours === table - (table % 100)],
];

function parameterLines(text) {
  const types = new Map();
  return text.split(/\r?\n/).flatMap((line) => {
    const [path, ...tokens] = line.trim().split(/\s+/);
    if (/^(\/fx\/\d|type)$/.test(path)) types.set(path === 'type' ? 'par' : `${path}/par`, tokens[0]);
    return /^(\/fx\/\d\/)?par$/.test(path) ? [{ type: types.get(path), tokens }] : [];
  });
}

describe.skipIf(!folder)('effects against data from real desks', () => {
  const logarithmic = EFFECTS.flatMap(({ token, parameters }) =>
    parameters
      .filter(({ law }) => law?.kind === 'log')
      .map((spec) => ({
        name: `${token} ${spec.label}`,
        spec,
        table: `log-${spec.law.from}-${spec.law.to}-in-${spec.law.steps}.tsv`,
      })),
  );

  test('each of the 46 log tables belongs to an effect or to something else that is known', () => {
    const tables = readdirSync(join(folder, 'tables')).filter((name) => name.startsWith('log-'));
    const used = new Set(logarithmic.map(({ table }) => table));
    expect(tables).toHaveLength(46);
    expect([...used, ...Object.keys(OTHER_TABLES)].sort()).toEqual(tables.sort());
  });

  test('every step of every log parameter shows the number in its table', () => {
    const wrong = logarithmic.flatMap(({ name, spec, table }) => {
      const agree = OTHER_DIGITS.find(([pattern]) => pattern.test(name))?.[1] ?? Object.is;
      const rows = textOf('tables', table).trim().split('\n').slice(1);
      expect(rows).toHaveLength(spec.law.steps);
      return rows.flatMap((row) => {
        const [, wire, value] = row.split('\t').map(Number);
        const [token, readout] = [printToken(spec, wire), formatValue(spec, wire)];
        const numbers = [readDigits(token), parseFloat(readout.replace(' kHz', 'e3'))];
        return numbers.every((ours) => agree(ours, value))
          ? []
          : [`${name}: ${token} and ${readout} for ${value}`];
      });
    });
    expect(wrong).toEqual([]);
  });

  test('every parameter line of the scenes and the preset prints again to its own tokens', () => {
    const lines = ['x32', 'xair'].flatMap((family) =>
      readdirSync(join(folder, 'scenes', family)).flatMap((name) =>
        parameterLines(textOf('scenes', family, name)),
      ),
    );
    expect(lines.length).toBeGreaterThan(40);
    for (const { type, tokens } of lines) {
      const printed = tokens.map((token, index) => {
        const spec = effectOf(type).parameters[index];
        const read = spec && readToken(spec, token);
        return read ? (read.ok ? printToken(spec, read.value.value) : read.reason) : '0';
      });
      expect(`${type} ${printed.join(' ')}`).toBe(`${type} ${tokens.join(' ')}`);
    }
  });

  test('a freshly initialised X-Air holds the factory settings', () => {
    const lines = parameterLines(textOf('scenes/xair/initialized.scn'));
    expect(lines).toHaveLength(4);
    for (const { type, tokens } of lines) {
      const factory = effectOf(type).parameters.map((spec) => printToken(spec, spec.initial));
      expect(factory).toEqual(tokens.slice(0, factory.length));
    }
  });

  // Slot 3 is captured as type 31, the dual de-esser, but holds the factory settings of type 13, the chorus.
  // The other three fit their own number alone, on both sides of 31, so the list is not shifted.
  test.each([
    [1, 5, 'PLAT'],
    [2, 26, 'MODD'],
    [3, 31, 'CRS'],
    [4, 38, 'LIM'],
  ])('the values of an X18 in slot %d, type %d, lie on the grid of %s alone', (slot, type, token) => {
    const capture = JSON.parse(textOf('x18-capture.json'));
    const { parameters } = effectOf(token);
    const values = Array.from(
      { length: 64 },
      (_, index) => capture[`/fx/${slot}/par/${String(index + 1).padStart(2, '0')}`],
    );
    expect(capture[`/fx/${slot}/type`]).toBe(type);
    expect(values).toEqual(
      values.map((value, index) => (parameters[index] ? checkWrite(parameters[index], value).value : null)),
    );
    const used = values.filter((value) => value !== null);
    const fitting = EFFECTS.filter(
      (effect) =>
        effect.parameters.length === used.length &&
        effect.parameters.every((spec, index) => checkWrite(spec, used[index]).value === used[index]),
    );
    expect(fitting.map((effect) => effect.token)).toEqual([token]);
    if (slot === 3)
      expect(values.slice(0, parameters.length)).toEqual(parameters.map(({ initial }) => initial));
  });
});
