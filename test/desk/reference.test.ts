import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { parseNodeLine } from '../../src/desk/node-text.ts';
import { printToken } from '../../src/desk/tokens.ts';
import { formatValue } from '../../src/desk/values.ts';

const folder = process.env.FADERWIRE_REFERENCE_DIR;
const x32 = familyOf('X32');
const linesOf = (...path) =>
  readFileSync(join(folder, ...path), 'utf8')
    .trim()
    .split(/\r?\n/);

function numberIn(text) {
  const plain = text.replace(/oo|∞|inf/, 'Infinity').replace(/^(\d+)k(\d*)$/, '$1.$2e3');
  return parseFloat(plain.replace(' kHz', 'e3'));
}

describe.skipIf(!folder)('against data from real desks', () => {
  test.each([
    ['mix/fader', 'level-in-1024'],
    ['mix/01/level', 'level-in-161'],
    ['eq/1/f', 'log-20-20000-in-201'],
    ['eq/1/q', 'log-10-0.3-in-72'],
    ['preamp/hpf', 'log-20-400-in-101'],
    ['gate/hold', 'log-0.02-2000-in-101'],
    ['gate/release', 'log-5-4000-in-101'],
  ])('every step of %s shows the number that the desk shows', (key, table) => {
    const { spec } = x32.parameters.get(`/ch/01/${key}`);
    const rows = linesOf('tables', `${table}.tsv`)
      .slice(1)
      .map((line) => line.split('\t'));
    expect(rows).toHaveLength(spec.law.steps);
    const wrong = rows
      .map(([, wire, value]) => [value, formatValue(spec, Number(wire)), printToken(spec, Number(wire))])
      .filter((texts) => !texts.every((text) => numberIn(text) === numberIn(texts[0])));
    expect(wrong.map(String)).toEqual([]);
  });

  test('every scene line in the table prints again to its own tokens', () => {
    const lines = readdirSync(join(folder, 'scenes/x32'))
      .filter((name) => /\.(scn|snp|rou)$/.test(name))
      .flatMap((name) => linesOf('scenes/x32', name))
      .map((line) => parseNodeLine(x32, line))
      // An effect's parameters need their file's type, and have a test of their own.
      .filter(({ leaves }) => leaves && !leaves[0].spec.follows);
    const wrong = new Set();
    for (const { path, tokens, fields, problem } of lines) {
      if (problem || fields.length !== tokens.length) wrong.add(`${path}: ${problem ?? tokens.join(' ')}`);
      for (const { parameter, token, value } of fields) {
        const printed = printToken(parameter.spec, value);
        if (printed !== token) wrong.add(`${parameter.key}: ${token} prints ${printed}`);
      }
    }
    expect(lines.length).toBeGreaterThan(7000);
    expect([...wrong]).toEqual([]);
  });
});
