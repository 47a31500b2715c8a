import fc from 'fast-check';
import { expect, test } from 'vitest';
import { benchDesk, FADER, mapped, MUTE } from './bench-desk.ts';

const SEEDED = { seed: 7, numRuns: 150 };
const step = fc.integer({ min: 0, max: 1023 }).map((each) => Math.fround(each / 1023));

test('however hand and desk take turns, no write moves the desk further than the hand moved', () => {
  const turn = fc.oneof({ arbitrary: fc.integer({ min: -6, max: 6 }), weight: 9 }, fc.record({ desk: step }));
  let writes = 0;
  fc.assert(
    fc.property(fc.nat(127), fc.array(turn, { size: 'large' }), (position, turns) => {
      const bench = benchDesk(mapped(FADER, 'cc'));
      for (const each of turns) {
        if (typeof each !== 'number') bench.put(FADER, each.desk);
        else {
          const before = bench.mixer.read(FADER);
          bench.slide((position = Math.max(0, Math.min(127, position + each))));
          expect(Math.abs(bench.mixer.read(FADER) - before) * 127).toBeLessThan(Math.abs(each) * 1.05 + 0.7);
        }
      }
      writes += bench.writes.length;
    }),
    SEEDED,
  );
  expect(writes).toBeGreaterThan(500);
});

test('a full sweep always picks the desk up, as one undo step, and is never echoed', () => {
  fc.assert(
    fc.property(step, fc.integer({ min: 1, max: 23 }), (desk, stride) => {
      const bench = benchDesk(mapped(FADER, 'cc', { feedback: true }));
      bench.put(FADER, desk);
      bench.wait(1000);
      bench.slide(
        ...Array.from({ length: Math.ceil(127 / stride) }, (_, index) => index * stride),
        127,
        126,
        120,
        127,
      );
      bench.wait(1000);
      expect([bench.readout(), bench.sent.length]).toEqual(['+10.0 dB', 1]);
      bench.mixer.undo();
      expect(bench.mixer.read(FADER)).toBe(desk);
    }),
    SEEDED,
  );
});

test('a port that loops back, however late within 150 ms, never writes and never rings on', () => {
  const kinds = fc.constantFrom('cc', 'msbFirst', 'lsbFirst', 'bend', 'note', 'ccButton');
  const changes = fc.array(fc.tuple(step, fc.nat(700)), { minLength: 1 });
  fc.assert(
    fc.property(kinds, fc.boolean(), fc.nat(150), changes, (kind, latching, delay, all) => {
      const address = ['note', 'ccButton'].includes(kind) ? MUTE : FADER;
      const bench = benchDesk(mapped(address, kind, { feedback: true, latching }));
      bench.onSend = (bytes) => setTimeout(() => bench.play(bytes), delay);
      for (const [value, pause] of all) {
        bench.put(address, address === MUTE ? Math.round(value) : value);
        bench.wait(pause);
      }
      bench.wait(5000);
      expect(bench.writes).toEqual([]);
      expect(bench.sent.length).toBeGreaterThan(0);
      expect(bench.sent.length).toBeLessThanOrEqual((all.length + 1) * (kind.endsWith('First') ? 2 : 1));
    }),
    { ...SEEDED, numRuns: 400 },
  );
});

test('a slow motor writes nothing on its way, and then takes over at once', () => {
  const bench = benchDesk(mapped(FADER, 'cc', { feedback: true }));
  bench.wait(50);
  bench.slide(...Array.from({ length: 65 }, (_, index) => index));
  bench.wait(1000);
  bench.slide(64);
  expect([bench.sent, bench.writes]).toEqual([[[0xb0, 7, 64]], []]);
  bench.slide(68);
  expect(bench.readout()).toBe('-8.8 dB');
});

test('a motor waits for the hand to leave', () => {
  const bench = benchDesk(mapped(FADER, 'bend', { feedback: true }));
  bench.play([0x90, 104, 127]);
  bench.turn(FADER, '0');
  bench.wait(3000);
  expect(bench.sent).toEqual([]);
  bench.play([0x90, 104, 0]);
  bench.wait(600);
  expect(bench.sent).toEqual([[0xe0, 0, 96]]);
});

test.each([
  ['offline', (bench, is) => bench.mixer.store.setState({ relay: is ? 'lost' : 'connected' })],
  ['locked', (bench, is) => (bench.isSurfaceLocked = is)],
  ['viewer', (bench, is) => bench.mixer.store.setState({ grant: { role: is ? 'viewer' : 'engineer' } })],
  [
    'not been read',
    (bench, is) => (is ? bench.mixer.store.setState({ strips: {} }) : bench.turn(FADER, '-10')),
  ],
])('%s: nothing is written, then or later', (why, block) => {
  const bench = benchDesk(mapped(FADER, 'cc'), mapped(MUTE, 'note'));
  bench.play([0xb0, 7, 64], [0xb0, 7, 70]);
  bench.writes.length = 0;
  block(bench, true);
  bench.slide(80, 90);
  bench.play([0x90, 7, 127]);
  expect(bench.engine.store.getState().hint.text).toContain(why);
  block(bench, false);
  bench.slide(91);
  expect(bench.engine.store.getState().hint.way).toBe('down');
  bench.wait(2000);
  expect(bench.writes).toEqual([]);
});

test('a burst is written as its first and its last value', () => {
  const bench = benchDesk(mapped(FADER, 'cc'));
  for (let value = 63; value <= 96; value += 3) bench.play([0xb0, 7, value]);
  bench.wait(20);
  expect([bench.writes.length, bench.readout()]).toEqual([2, '0.0 dB']);
});

test.each(['msbFirst', 'lsbFirst'])(
  'a 14-bit pair, %s, is learned and never written half updated',
  (kind) => {
    const bench = benchDesk();
    function slide(from, to) {
      for (let value = from; value >= to; value -= 48) {
        const halves = [
          [0xb0, 7, value >> 7],
          [0xb0, 39, value & 127],
        ];
        for (const half of kind === 'msbFirst' ? halves : halves.reverse()) {
          bench.play(half);
          bench.wait(1);
        }
        bench.wait(15);
      }
    }
    bench.engine.learning.pick(FADER);
    slide(9000, 7000);
    bench.engine.learning.stop();
    expect([bench.stored.getState().mappings[0].source.kind, bench.writes]).toEqual([kind, []]);
    slide(8400, 7000);
    expect(bench.writes.length).toBeGreaterThan(20);
    expect(bench.writes).toEqual([...bench.writes].sort((a, b) => b - a));
  },
);

const bend = [0, 10, 20].map((msb) => [0xe2, 0, msb]);
test.each([
  [
    'a Mackie fader, not its touch note',
    FADER,
    [[0x90, 106, 127], ...bend],
    { kind: 'bend', channel: 2, number: 0, touch: 106 },
  ],
  ['no fader from a note', FADER, [[0x90, 106, 127]], undefined],
  ['no button from a Mackie fader', MUTE, [[0x90, 106, 127], ...bend], undefined],
  [
    'no button from a knob at its end',
    MUTE,
    [
      [0xb0, 7, 126],
      [0xb0, 7, 127],
    ],
    undefined,
  ],
  [
    'a CC button',
    MUTE,
    [[0xf8], [0xb1, 48, 127], [0xb1, 48, 0]],
    { kind: 'ccButton', channel: 1, number: 48 },
  ],
  [
    'a plain CC above 31',
    FADER,
    [1, 5, 9].map((value) => [0xb0, 40, value]),
    { kind: 'cc', channel: 0, number: 40 },
  ],
  [
    'nothing from a jittery 14-bit fader',
    FADER,
    [10, 30, 20].flatMap((lsb) => [
      [0xb0, 7, 64],
      [0xb0, 39, lsb],
    ]),
    undefined,
  ],
  ['nothing for a name', '/ch/01/config/name', bend, undefined],
])('it learns %s', (_name, address, messages, source) => {
  const bench = benchDesk();
  bench.engine.learning.pick(address);
  bench.play(...messages);
  bench.wait(500);
  expect(bench.stored.getState().mappings[0]?.source).toEqual(source);
});

test('a button toggles on its press, a latching one follows its state, and 48 V asks', () => {
  const phantom = '/headamp/000/phantom';
  const bench = benchDesk(mapped(MUTE, 'note'), mapped(MUTE, 'ccButton', { latching: true }));
  bench.play([0x90, 7, 127], [0x80, 7, 64], [0xb0, 7, 127], [0xb0, 7, 0]);
  expect(bench.writes).toEqual([0, 1]);
  bench.put(phantom, 0);
  bench.stored.setState({ mappings: [mapped(phantom, 'note')] });
  bench.play([0x90, 7, 127]);
  expect(bench.readout(phantom)).toBe('off');
  bench.mixer.store.getState().question.onConfirm();
  expect(bench.readout(phantom)).toBe('on');
});

test('a port is found again under a new id and must take over anew; a mapping for another desk is idle', () => {
  const bench = benchDesk(mapped(FADER, 'cc'), mapped('/lr/mix/fader', 'cc'));
  bench.slide(64, 96);
  bench.plug('b');
  bench.slide(120);
  expect(bench.readout()).toBe('0.0 dB');
  bench.slide(100, 90, 0);
  expect([bench.mixer.read(FADER), bench.stored.getState().mappings.length]).toEqual([0, 2]);
});

test('a knob learned for one effect is idle under another, and wakes when the first is back', () => {
  const [type, decay] = ['/fx/1/type', '/fx/1/par/02'];
  const bench = benchDesk();
  bench.turn(type, 'HALL');
  bench.put(decay, 0);
  bench.engine.learning.pick(decay);
  bench.slide(1, 5, 9);
  bench.wait(500);
  bench.engine.learning.stop();
  bench.turn(type, 'DLY');
  bench.slide(0, 60, 127);
  expect(bench.writes).toEqual([]);
  bench.turn(type, 'HALL');
  bench.slide(0, 60, 127);
  expect(bench.mixer.read(decay)).toBe(1);
});
