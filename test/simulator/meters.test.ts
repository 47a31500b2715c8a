import { expect, onTestFinished, test, vi } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { parseValue } from '../../src/desk/values.ts';
import { createDesk } from '../../src/simulator/desk.ts';
import { message } from '../../src/wire/osc.ts';

const family = familyOf('X32');

/** The blobs that one request brings, after some moves on the desk. The band plays the same each time. */
function listen(bank, moves = {}, { seconds = 5, args = [0, 0, 1] } = {}) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const blobs = [];
  const send = ({ args: [blob] }) => blobs.push(Buffer.from(blob));
  const desk = createDesk({
    family,
    identity: { model: 'X32' },
    band: true,
    now: () => performance.now(),
    send,
  });
  desk.receive(message('/meters', `s${'i'.repeat(args.length)}`, `/meters/${bank}`, ...args), { port: 1 });
  // After the first reading, so that the moves have to reach signals that already flow.
  vi.advanceTimersByTime(50);
  for (const [address, text] of Object.entries(moves))
    desk.set(address, parseValue(family.parameters.get(address).spec, text).value);
  vi.advanceTimersByTime(seconds * 1000);
  desk.close();
  return blobs;
}

const levels = (bank, index, moves?) =>
  listen(bank, moves)
    .slice(1)
    .map((blob) => 20 * Math.log10(blob.readFloatLE(4 + index * 4)));
const loudest = (...args) => Math.max(...levels(...args));
const change = (bank, index, moves) => loudest(bank, index, moves) - loudest(bank, index);
const [KICK, WEDGE, MAIN, DRUM_DCA] = [
  [1, 0],
  [2, 0],
  [2, 22],
  [5, 16],
];

test('a lease brings a blob every 50 ms times its factor, for 10 s', () => {
  const counts = [[], [0, 0, 4], [0, 0, 100]].map((args) => listen(1, {}, { seconds: 15, args }).length);
  expect(counts).toEqual([199, 49, 199]);
  expect(listen(99)).toEqual([]);
});

test('the band moves, and the main mix is healthy without clipping', () => {
  expect(loudest(...KICK) - Math.min(...levels(...KICK))).toBeGreaterThan(30);
  expect(loudest(...MAIN)).toBeGreaterThan(-18);
  expect(loudest(...MAIN)).toBeLessThan(-3);
});

test('a channel meter follows gain, trim, routing and 48 V, but not its fader or mute', () => {
  expect(change(...KICK, { '/headamp/000/gain': '24', '/ch/01/preamp/trim': '-4' })).toBeCloseTo(6, 1);
  expect(change(...KICK, { '/ch/01/mix/fader': '-40', '/ch/01/mix/on': 'muted' })).toBe(0);
  expect(loudest(...KICK, { '/config/routing/IN/1-8': 'A1-8' })).toBeLessThan(-90);
  expect(loudest(...KICK, { '/headamp/000/phantom': 'off' })).toBeLessThan(-90);
});

test('gate and compressor reduce by what their settings say', () => {
  expect(loudest(1, 32, { '/ch/01/gate/thr': '0' })).toBeLessThan(0.01);
  expect(levels(1, 32, { '/ch/01/gate/thr': '0' }).at(-1)).toBeCloseTo(-30, 0);
  expect(Math.min(...levels(1, 64, { '/ch/01/dyn/thr': '-40' }))).toBeLessThan(-15);
  expect(Math.min(...levels(1, 64, { '/ch/01/dyn/on': 'off' }))).toBe(0);
});

test('mixes and DCAs follow faders, mutes, groups and sends', () => {
  expect(change(...MAIN, { '/main/st/mix/fader': '-12' })).toBeCloseTo(-10, 0);
  expect(loudest(...MAIN, { '/main/st/mix/on': 'muted' })).toBeLessThan(-120);
  expect(change(...DRUM_DCA, { '/dca/1/fader': '-20' })).toBeCloseTo(-20, 0);
  expect(loudest(...DRUM_DCA, { '/config/mute/1': 'on' })).toBeLessThan(-120);
  expect(change(...WEDGE, { '/ch/01/mix/01/level': '10' })).toBeGreaterThan(3);
  expect(change(...WEDGE, { '/dca/6/fader': '-40' })).toBe(0);
});

test('the RTA hears the chosen strip, and its EQ only when it is after it', () => {
  const at = (bin, moves) =>
    listen(15, moves, { seconds: 1 })
      .at(-1)
      .readInt16LE(4 + bin * 2) / 256;
  const [kick, hat] = [1, 5].map((number) => ({ '/-prefs/rta/source': `Channel ${number}` }));
  expect(at(17, kick)).toBeGreaterThan(at(85, kick) + 20);
  expect(at(85, hat)).toBeGreaterThan(at(17, hat) + 20);
  const boosted = { ...hat, '/ch/05/eq/4/g': '12.5' };
  const post = { '/-prefs/rta/pos': 'Post EQ' };
  expect(at(99, boosted)).toBe(at(99, hat));
  expect(at(99, { ...boosted, ...post }) - at(99, { ...hat, ...post })).toBeCloseTo(10, 0);
});
