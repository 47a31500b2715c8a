import { expect, test } from 'vitest';
import { wireOfStep } from '../../src/desk/laws.ts';
import { familyOf } from '../../src/desk/models.ts';
import { printToken, readToken } from '../../src/desk/tokens.ts';
import { boundsOf, formatValue, parseValue } from '../../src/desk/values.ts';

const { parameters } = familyOf('X32');
const specOf = (key) => parameters.get(key.startsWith('/') ? key : `/ch/01/${key}`).spec;

function everyValue(spec) {
  if (spec.kind === 'text') return ['', 'Lead Vox', ' a '];
  if (spec.kind === 'ranged')
    return Array.from({ length: spec.law.steps }, (_, step) => wireOfStep(spec.law, step));
  const [min, max] = boundsOf(spec);
  // Clocks and long masks have too many values to try them all.
  const length = Math.min(max - min + 1, 2000);
  return Array.from(
    { length },
    (_, index) => min + Math.round(((max - min) * index) / Math.max(1, length - 1)),
  );
}

test.each([
  ['mix/fader', 0, '-∞ dB'],
  ['mix/01/level', 0.0625, '-60.0 dB'],
  ['mix/fader', 0.25, '-30.0 dB'],
  ['mix/fader', 0.5, '-10.0 dB'],
  ['mix/fader', 0.75, '0.0 dB'],
  ['mix/fader', 1, '+10.0 dB'],
  ['preamp/hpf', 0.5, '89 Hz'],
  ['eq/1/f', 0.5, '632.5 Hz'],
  ['eq/1/f', 1, '20.00 kHz'],
  ['eq/1/q', 0, '10'],
  ['eq/1/q', 1, '0.3'],
  ['eq/1/g', 0.25, '-7.50 dB'],
  ['gate/hold', 0.5, '6.32 ms'],
  ['gate/release', 0.5, '141 ms'],
  ['mix/pan', 0.35, 'L30'],
  ['mix/on', 0, 'muted'],
  ['/headamp/000/gain', 0.5, '+24.0 dB'],
])('%s at %d reads %s', (key, wire, readout) => {
  expect(formatValue(specOf(key), wire)).toBe(readout);
});

test('no fader step shows a second decimal or a signed zero', () => {
  const spec = specOf('mix/fader');
  const readouts = everyValue(spec).map((value) => formatValue(spec, value));
  expect(readouts.filter((each) => !/^(-∞|0\.0|[+-](?!0\.0)\d+\.\d) dB$/.test(each))).toEqual([]);
});

test.each([
  ['mix/fader', ['-6', '−6,0 dB', ' - 6db '], '-6.0 dB'],
  ['mix/fader', ['-0.1'], '-0.1 dB'],
  ['mix/fader', ['+3', '3'], '+3.0 dB'],
  ['mix/fader', ['-inf', '-oo', 'off'], '-∞ dB'],
  ['eq/1/f', ['1k2', '1.2k', '1,2 kHz', '1200'], '1.21 kHz'],
  ['preamp/hpf', ['120hz'], '121 Hz'],
  ['mix/pan', ['L30', '-30'], 'L30'],
  ['mix/pan', ['C', '0'], 'C'],
  ['dyn/ratio', ['4:1', '4'], '4.0:1'],
  ['dyn/release', ['1.5s'], '1468 ms'],
])('%s takes %j as %s', (key, texts, readout) => {
  for (const text of texts)
    expect(formatValue(specOf(key), parseValue(specOf(key), text).value)).toBe(readout);
});

test.each([
  ['eq/1/f', '1,200', 'could mean 1200 or 1.2'],
  ['eq/1/f', '-5', 'outside'],
  ['mix/fader', '60', 'outside'],
  ['mix/fader', '', 'Type a value'],
  ['mix/fader', '6 Hz', 'not a value'],
  ['mix/fader', 'inf', 'not a value'],
  ['mix/pan', 'L200', 'outside'],
  ['dyn/ratio', '6:1', 'not one of'],
  ['grp/dca', '9', '1 to 8'],
  ['config/name', 'a"b', 'double quote'],
])('%s refuses "%s"', (key, text, reason) => {
  expect(parseValue(specOf(key), text)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
});

test('every readout can be typed back, and every token read back', () => {
  const wrong = [];
  for (const spec of new Set([...parameters.values()].map((each) => each.spec))) {
    for (const value of everyValue(spec)) {
      const [readout, token] = [formatValue(spec, value), printToken(spec, value)];
      const [typed, read] = [parseValue(spec, readout), readToken(spec, token)];
      if (!typed.ok || formatValue(spec, typed.value) !== readout) wrong.push(`${spec.label}: ${readout}`);
      if (
        !read.ok ||
        printToken(spec, read.value.value) !== token ||
        (read.value.exact && read.value.value !== value)
      )
        wrong.push(`${spec.label}: token ${token}`);
    }
  }
  expect(wrong).toEqual([]);
});

test.each([
  ['mix/fader', 657],
  ['eq/1/q', 51],
  ['preamp/hpf', 97],
  ['gate/hold', 95],
  ['gate/release', 95],
  ['mix/01/level', 161],
  ['eq/1/f', 201],
  ['preamp/trim', 145],
])('%s has %d texts, and only those of a single step count as exact', (key, count) => {
  const spec = specOf(key);
  const tokens = everyValue(spec).map((value) => printToken(spec, value));
  expect(new Set(tokens).size).toBe(count);
  for (const token of tokens)
    expect(readToken(spec, token).value.exact).toBe(tokens.indexOf(token) === tokens.lastIndexOf(token));
});
