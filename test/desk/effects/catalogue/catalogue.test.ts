import { describe, expect, test } from 'vitest';
import { EFFECTS, effectOf } from '../../../../src/desk/effects/catalogue/index.ts';
import { wireOfStep } from '../../../../src/desk/laws.ts';
import { printToken, readToken } from '../../../../src/desk/tokens.ts';
import { boundsOf, formatValue, parseValue } from '../../../../src/desk/values.ts';

const specOf = (token, label) => effectOf(token).parameters.find((spec) => spec.label === label);

function valuesOf(spec) {
  if (spec.kind !== 'ranged') return Array.from({ length: boundsOf(spec)[1] + 1 }, (_, value) => value);
  return Array.from({ length: spec.law.steps }, (_, step) => wireOfStep(spec.law, step));
}

test('there are 61 types, each with a token and a name of its own', () => {
  expect(new Set(EFFECTS.map(({ token }) => token)).size).toBe(61);
  expect(new Set(EFFECTS.map(({ name }) => name)).size).toBe(61);
});

test('the dual midrange EQ answers to both of its spellings, and an unknown type to none', () => {
  expect(effectOf('PQ52').name).toBe('Dual midrange EQ');
  expect(effectOf('PQ5S')).toBe(effectOf('PQ52'));
  expect(['', 'hall', 'constructor'].map(effectOf)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ['HALL', 'decay', 0.64, '1.57', '1.57 s'],
  ['HALL', 'damping', 14 / 24, '5k74', '5.74 kHz'],
  ['HALL', 'high cut', 0.78, '7k2', '7.2 kHz'],
  ['HALL', 'high cut', 0.34, '957', '957 Hz'],
  ['HALL', 'high cut', 1, '20k0', '20.0 kHz'],
  ['HALL', 'bass multiplier', 0.46, '0.95', '0.95 ×'],
  ['PLAT', 'crossover', 0.78, '211.44', '211.44 Hz'],
  ['CHAM', 'size', 1, '76', '76 m'],
  ['GATE', 'decay', 0.2, '312', '312 ms'],
  ['RVRS', 'decay', 0.76, '624', '624 ms'],
  ['DLY', 'time', 222 / 2999, '223', '223 ms'],
  ['DLY', 'feedback left', 0, '0', '0 %'],
  ['3TAP', 'pan A', 0, '-100', 'L100'],
  ['MODD', 'feedback', 0.3, '30.0', '30.0 %'],
  ['MODD', 'balance', 0.5, '+0', '+0'],
  ['MODD', 'factor', 2, '2/3', '2/3'],
  ['CRS', 'phase', 2 / 3, '120', '120 °'],
  ['PIT', 'pitch', 0, '-12', '-12 semitones'],
  ['PIT', 'low cut', 0.42, '52', '52 Hz'],
  ['PIT2', 'high cut', 0.9, '15k8', '15.8 kHz'],
  ['GEQ2', '1.25 kHz B', 35 / 60, '2.5', '+2.5 dB'],
  ['P1A', 'high boost frequency', 5, '12k', '12 kHz'],
  ['DES', 'mode', 1, 'MS', 'Mid and side'],
  ['CMB', 'band 2 lock', 1, '1', 'on'],
])('%s %s at %d prints %s and reads out as %s', (type, label, wire, token, readout) => {
  const spec = specOf(type, label);
  expect([printToken(spec, wire), formatValue(spec, wire)]).toEqual([token, readout]);
});

test.each([
  ['DLY', 'time', '1.2 s', '1200 ms'],
  ['HALL', 'decay', '1570 ms', '1.57 s'],
  ['HALL', 'high cut', '7k2', '7.2 kHz'],
  ['HALL', 'bass multiplier', '2x', '2.00 ×'],
  ['PIT', 'pitch', '+7 st', '7 semitones'],
  ['ULC', 'ratio', '12', '12:1'],
])('%s %s typed as %s becomes %s', (type, label, typed, readout) => {
  const spec = specOf(type, label);
  expect(formatValue(spec, parseValue(spec, typed).value)).toBe(readout);
});

test('a stereo de-esser whose mode is printed as a voice still reads', () => {
  expect(readToken(specOf('DES', 'mode'), 'FEM')).toMatchObject({ ok: true, value: { value: 0 } });
});

test('tap tempo sets the delay time of every type that has one', () => {
  const timed = EFFECTS.filter(({ tempo }) => tempo !== undefined);
  expect(timed.map(({ token }) => token).join(' ')).toBe('DLY 3TAP 4TAP MODD D/RV D/CR D/FL');
  for (const { parameters, tempo } of timed) expect(formatValue(parameters[tempo], 1)).toBe('3000 ms');
});

test.each([
  ['GEQ', ['']],
  ['TEQ', ['']],
  ['GEQ2', [' A', ' B']],
  ['TEQ2', [' A', ' B']],
])('%s has 31 bands and a master on each side', (token, sides) => {
  const { parameters, graphic } = effectOf(token);
  expect(
    graphic.map(({ bands, master }) => [
      bands.length,
      ...[bands[0], bands[30], master].map((index) => parameters[index].label),
    ]),
  ).toEqual(sides.map((side) => [31, `20 Hz${side}`, `20 kHz${side}`, `master${side}`]));
});

describe('in every type', () => {
  const failing = (check) => EFFECTS.filter((effect) => !check(effect)).map(({ token }) => token);

  test('no two parameters have the same label', () => {
    expect(
      failing(({ parameters }) => new Set(parameters.map(({ label }) => label)).size === parameters.length),
    ).toEqual([]);
  });

  test('sections show each parameter once, in order', () => {
    const shown = (sections) =>
      sections.flatMap(({ from, to }) => Array.from({ length: to - from + 1 }, (_, index) => from + index));
    expect(
      failing(
        ({ parameters, sections }) => !sections || String(shown(sections)) === String([...parameters.keys()]),
      ),
    ).toEqual([]);
  });

  test('every readout can be typed back, and every token read back', () => {
    const wrong = [];
    for (const { token: type, parameters } of EFFECTS) {
      for (const spec of parameters) {
        for (const value of valuesOf(spec)) {
          const [readout, token] = [formatValue(spec, value), printToken(spec, value)];
          const [typed, read] = [parseValue(spec, readout), readToken(spec, token)];
          if (!typed.ok || formatValue(spec, typed.value) !== readout)
            wrong.push(`${type} ${spec.label} ${readout}`);
          if (!read.ok || printToken(spec, read.value.value) !== token)
            wrong.push(`${type} ${spec.label} ${token}`);
        }
      }
    }
    expect(wrong).toEqual([]);
  }, 30_000);
});
