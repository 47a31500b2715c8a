import { expect, test } from 'vitest';
import { byteOfDecibels, decibelsOfByte, readBank } from '../../src/desk/meters.ts';
import { familyOf } from '../../src/desk/models.ts';
import { floatBlob, shortBlob } from '../support/meter-blobs.ts';

const family = familyOf('X32');
const bank = (number) => family.meters.find(({ address }) => address === `/meters/${number}`);

test.each([
  [0, 70, { 32: '/auxin/01 level', 39: '/auxin/08 level', 40: '/fxrtn/01 level', 47: '/fxrtn/08 level' }],
  [
    1,
    96,
    {
      0: '/ch/01 level',
      31: '/ch/32 level',
      32: '/ch/01 gate',
      64: '/ch/01 dynamics',
      95: '/ch/32 dynamics',
    },
  ],
  [
    2,
    49,
    {
      15: '/bus/16 level',
      16: '/mtx/01 level',
      22: '/main/st level',
      23: '/main/st right',
      24: '/main/m level',
    },
  ],
  [
    2,
    49,
    { 25: '/bus/01 dynamics', 41: '/mtx/01 dynamics', 47: '/main/st dynamics', 48: '/main/m dynamics' },
  ],
  [5, 27, { 16: '/dca/1 level', 23: '/dca/8 level' }],
])('bank %i has %i values, each where the protocol puts it', (number, count, places) => {
  const { points } = bank(number);
  expect([bank(number).count, points.length]).toEqual([count, count]);
  for (const [index, name] of Object.entries(places))
    expect(`${points[index].root} ${points[index].field}`).toBe(name);
});

test('levels are linear gain, read from a blob at any alignment', () => {
  const blob = Buffer.concat([Buffer.alloc(1), floatBlob(96, { 0: 1, 1: 0.5, 2: 8 })]).subarray(1);
  const decibels = [...readBank(bank(1), blob).subarray(0, 4)].map((value) => value.toFixed(1));
  expect(decibels).toEqual(['0.0', '-6.0', '18.1', '-128.0']);
});

test('the RTA counts 50 words for its 100 bins, from 20 Hz with bin 90 at 10 kHz', () => {
  const values = readBank(bank(15), shortBlob(50, 100, { 0: -32768, 99: -3200 }));
  expect([values[0], values[99], values.length]).toEqual([-128, -12.5, 100]);
  expect([0, 90, 99].map((bin) => Math.round(family.rta.frequencies[bin]))).toEqual([20, 10_000, 18_661]);
});

test("the RTA's source is the strip's id plus 2, and a DCA cannot be one", () => {
  expect(family.rta.select(family.strips.get('/bus/01'))).toEqual([
    ['/-prefs/rta/source', 50],
    ['/-prefs/rta/pos', 1],
  ]);
  expect(family.rta.select(family.strips.get('/dca/1'))).toEqual([]);
});

test('an odd number of 16-bit values is read with or without padding, but not cut', () => {
  const odd = { format: 'decibels', count: 39, points: Array.from({ length: 39 }) };
  expect([39, 40, 38].map((length) => readBank(odd, shortBlob(39, length))?.length)).toEqual([
    39,
    39,
    undefined,
  ]);
});

test('a blob that is cut, too long, miscounted or holds no level is dropped', () => {
  const whole = floatBlob(96);
  const cut = Array.from(whole, (_, length) => whole.subarray(0, length));
  const miscounted = Buffer.from(whole).fill(95, 0, 1);
  const senseless = [NaN, Infinity, -0.5].map((value) => floatBlob(96, { 7: value }));
  for (const blob of [...cut, floatBlob(97), miscounted, ...senseless])
    expect(readBank(bank(1), blob)).toBeUndefined();
});

test('a frame keeps levels to half a decibel, and silence is not mistaken for no meter', () => {
  const kept = [-Infinity, -60.2, -0.3, 0, 30].map((decibels) => decibelsOfByte(byteOfDecibels(decibels)));
  expect([...kept, decibelsOfByte(0)]).toEqual([-109, -60, -0.5, 0, 18, undefined]);
});
