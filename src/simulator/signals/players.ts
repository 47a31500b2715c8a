// What the band plays, as levels over time. Nothing here is audio: a meter needs 20 numbers a second.
import { INPUTS, type Input } from '../band/inputs.ts';

/** A sound at one of the desk's inputs. */
export interface Player {
  /** The preamp gain that brings its loud notes to about -10 dBFS. */
  readonly gain: number;
  readonly needsPhantom: boolean;
  /** dBFS at that gain. */
  levelAt(seconds: number): number;
  /** dB relative to its level. */
  toneAt(hertz: number, seconds: number): number;
}

interface Part {
  /** Sixteenths, repeated: `X` a loud note, `x` a softer one, `-` held, `.` dying away. */
  readonly notes: string;
  /** dB a second, once a note is let go. */
  readonly decay: number;
  /** Hz: where its body starts, and where its top starts to fall. */
  readonly range: readonly [low: number, high: number];
}

const rest = (sixteenths: number): string => '.'.repeat(sixteenths);
const fill = (notes: string): string => `${rest(24)}${notes}`;

// The first that matches a name plays it.
// prettier-ignore
const PARTS: readonly (readonly [name: RegExp, part: Part])[] = [
  [/^Kick/, { notes: 'X.....x.X.......X.....x.X..x....', decay: 110, range: [55, 90] }],
  [/^Snare/, { notes: '....X.......X.......X.......X.xx', decay: 95, range: [190, 1200] }],
  [/^Hi-Hat/, { notes: 'X.x.X.x.X.x.X.xx', decay: 80, range: [3000, 11000] }],
  [/^Rack/, { notes: fill('Xx......'), decay: 50, range: [130, 260] }],
  [/^Mid/, { notes: fill('..Xx....'), decay: 45, range: [100, 200] }],
  [/^Floor/, { notes: fill('....XxX.'), decay: 38, range: [75, 150] }],
  [/^Overhead/, { notes: 'X.x.X.x.x.x.X.x.', decay: 28, range: [500, 9000] }],
  [/^Congas/, { notes: '..xX..x...xX.xx.', decay: 75, range: [180, 500] }],
  [/^Lead Vocal/, { notes: 'x-X--x-x-X-----.x-x-X--x-x---.....x-X-x-X---x-X-------..........', decay: 90, range: [210, 900] }],
  [/Vocal/, { notes: `${rest(16)}x---X-------....${rest(8)}x-x-X---X-------${rest(8)}`, decay: 90, range: [180, 800] }],
  [/^Host/, { notes: 'x-X.x-..xX-x-...x-x.X-x.....', decay: 110, range: [130, 600] }],
  [/^Bass/, { notes: 'X--.x-x.X---..x-X--.x-x.X-.x-.x-', decay: 55, range: [55, 180] }],
  [/^Lead Gtr/, { notes: 'X-x-x---X-----..x-x-X-----......', decay: 40, range: [250, 2200] }],
  [/^Rhythm/, { notes: 'X-.xX.x-', decay: 60, range: [160, 1800] }],
  [/^Acoustic|^Mandolin/, { notes: 'X.x.Xx.xX.x.X.xx', decay: 24, range: [140, 2500] }],
  [/^Keys/, { notes: 'X..x..X...x.x...', decay: 16, range: [130, 900] }],
  [/^Organ|^Synth/, { notes: 'X-----------x---x-------X-----..', decay: 35, range: [120, 1400] }],
  [/^Trumpet|^Sax|^Trombone/, { notes: `X-.X-.x-X---....${rest(10)}x-X---`, decay: 85, range: [280, 1500] }],
];
const RECORD: Part = { notes: 'X-x-X-x-X-xxX-x-', decay: 20, range: [55, 1500] };

const SIXTEENTH_S = 60 / 112 / 4;
const [LOUD_DB, SOFT_DB, SPILL_DB] = [-10, -15, -57];
const HELD_DECAY = 7;

/** A fixed number from -1 to 1 for each pair, so that a moment always sounds the same. */
function chance(seed: number, count: number): number {
  const mixed = Math.imul(seed * 7919 + count, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 31;
}

function player(
  { notes, decay, range: [low, high] }: Part,
  seed: number,
): Pick<Player, 'levelAt' | 'toneAt'> {
  const noteAt = (step: number): string => notes.at(step % notes.length) ?? '.';
  function lastNote(seconds: number): { step: number; held: number } {
    let step = Math.floor(seconds / SIXTEENTH_S);
    let held = 1;
    for (; '.-'.includes(noteAt(step)); step--) if (noteAt(step) === '-') held++;
    return { step, held };
  }
  const flutter = (seconds: number, salt = 0): number => chance(seed + salt, Math.floor(seconds * 20));
  return {
    levelAt(seconds) {
      const { step, held } = lastNote(seconds);
      const age = seconds - step * SIXTEENTH_S;
      // A peak meter catches each attack whole, wherever it falls between two readings.
      const sounding = Math.min(age, held > 1 ? held * SIXTEENTH_S : 0.05);
      const struck = (noteAt(step) === 'X' ? LOUD_DB : SOFT_DB) + 2 * chance(seed, step);
      const level = struck - sounding * HELD_DECAY - (age - sounding) * decay;
      return Math.max(level, SPILL_DB + 2 * flutter(seconds, 1)) + flutter(seconds);
    },
    toneAt(hertz, seconds) {
      const body = -14 * Math.max(0, Math.log2(low / hertz)) - 6.5 * Math.max(0, Math.log2(hertz / high));
      const pitch = low * 2 ** (Math.round(3 * chance(seed, lastNote(seconds).step)) / 12);
      const partials = hertz < pitch * 7 ? 4 * Math.cos((2 * Math.PI * hertz) / pitch) : 0;
      return body + partials + 2.5 * flutter(seconds, Math.round(hertz)) - 12;
    },
  };
}

const onStage = (input: Input, name: string, seed: number): Player => ({
  gain: input.gain,
  needsPhantom: input.phantom ?? false,
  ...player(PARTS.find(([pattern]) => pattern.test(name))?.[1] ?? RECORD, seed),
});

/** The band's inputs in order, each side of a pair on its own. */
export const BAND: readonly Player[] = INPUTS.flatMap((input) =>
  input.names.map((name) => ({ input, name })),
).map(({ input, name }, index) => onStage(input, name, index * 3));

export const recordSide = (side: number): Player => ({
  gain: 0,
  needsPhantom: false,
  ...player(RECORD, 1000 + side * 3),
});
