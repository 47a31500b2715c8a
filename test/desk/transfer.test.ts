import { expect, test } from 'vitest';
import { compressorOutput, gateOutput } from '../../src/desk/transfer.ts';

test.each([
  ['GATE', -39, -39],
  ['GATE', -41, -61],
  ['EXP2', -45, -50],
  ['EXP3', -45, -55],
  ['EXP4', -45, -60],
  ['EXP4', -60, -80],
  ['DUCK', -45, -45],
  ['DUCK', -10, -30],
])('%s at -40 dB with a range of 20 takes %i dB to %i', (mode, input, output) => {
  expect(gateOutput({ mode, threshold: -40, range: 20 }, input)).toBe(output);
});

test.each([
  [{}, -30, -30],
  [{}, -20, -20],
  [{}, 0, -15],
  [{ makeUp: 6 }, 0, -9],
  [{ knee: 4 }, -24, -24],
  [{ knee: 4 }, -20, -20.75],
  [{ knee: 4 }, -16, -19],
  [{ mix: 0, makeUp: 6 }, 0, 0],
  [{ mix: 50 }, 0, -4.6],
  [{ expands: true }, -25, -40],
  [{ expands: true }, -10, -10],
])('4:1 at -20 dB with %o takes %i dB to %d', (more, input, output) => {
  const compressor = { expands: false, threshold: -20, ratio: 4, knee: 0, makeUp: 0, mix: 100, ...more };
  expect(compressorOutput(compressor, input)).toBeCloseTo(output, 2);
});
