import { expect, test } from 'vitest';
import { responseOf } from '../../src/desk/filters.ts';

const at = (type, cuts, hertz, frequency = 1000) =>
  responseOf([{ type, cuts, frequency, gain: 9, q: 5 }], [hertz])[0];
const warped = (hertz) => Math.tan((Math.PI * hertz) / 48000) / Math.tan((Math.PI * 1000) / 48000);
const PROBES = [20, 250, 700, 1000, 1500, 6000, 20000];

test.each([6, 12, 18, 24])('BU%i is a Butterworth filter, whatever its gain and Q', (slope) => {
  for (const hertz of PROBES) {
    const power = warped(hertz) ** (slope / 3);
    expect(at(`BU${slope}`, 'highs', hertz)).toBeCloseTo(-10 * Math.log10(1 + power), 3);
    expect(at(`BU${slope}`, 'lows', hertz)).toBeCloseTo(-10 * Math.log10(1 + 1 / power), 3);
  }
  for (const corner of [20, 20000]) expect(at(`BU${slope}`, 'lows', corner, corner)).toBeCloseTo(-3.01, 2);
});

test.each(['LR12', 'LR24'])('%s is 6 dB down at its corner, and its halves sum flat', (type) => {
  expect(at(type, 'lows', 1000)).toBeCloseTo(-6.02, 2);
  for (const hertz of PROBES)
    expect(10 ** (at(type, 'lows', hertz) / 20) + 10 ** (at(type, 'highs', hertz) / 20)).toBeCloseTo(1, 5);
});

test.each([
  ['BS12', 1.361654, (w) => 3 / Math.hypot(3 - w * w, 3 * w)],
  ['BS24', 2.113918, (w) => 105 / Math.hypot(w ** 4 - 45 * w * w + 105, 105 * w - 10 * w ** 3)],
])('%s follows its Bessel polynomial', (type, corner, magnitude) => {
  expect(at(type, 'highs', 1000)).toBeCloseTo(-3.01, 2);
  for (const hertz of PROBES) {
    expect(at(type, 'highs', hertz)).toBeCloseTo(20 * Math.log10(magnitude(corner * warped(hertz))), 2);
    expect(at(type, 'lows', hertz)).toBeCloseTo(20 * Math.log10(magnitude(corner / warped(hertz))), 2);
  }
});
