// Filter responses, after Robert Bristow-Johnson's Audio EQ Cookbook. The desk's own filters are not published.

export const SAMPLE_RATE = 48_000;

/** One second-order section: the coefficients of z^0, z^-1 and z^-2 above (`b`) and below (`a`) the line. */
export interface Biquad {
  readonly b: readonly [number, number, number];
  readonly a: readonly [number, number, number];
}

export interface Filter {
  /** The desk's token: `PEQ`, `LShv`, `LR24`. */
  readonly type: string;
  readonly frequency: number;
  readonly gain: number;
  readonly q: number;
  /** Which end a crossover type takes away. */
  readonly cuts: 'lows' | 'highs';
}

/** A section of a low-pass prototype: its frequency relative to the corner, and its Q unless it is first-order. */
type Pole = readonly [scale: number, q?: number];

const SECOND_ORDER: Pole = [1, Math.SQRT1_2];

/** Butterworth, Bessel (normalised to -3 dB at the corner) and Linkwitz-Riley, by their slope in dB per octave. */
const CROSSOVERS: Readonly<Record<string, readonly Pole[]>> = {
  BU6: [[1]],
  BU12: [SECOND_ORDER],
  BU18: [[1], [1, 1]],
  BU24: [
    [1, 0.541196],
    [1, 1.306563],
  ],
  BS12: [[1.27202, 0.57735]],
  BS24: [
    [1.430172, 0.521935],
    [1.603358, 0.805538],
  ],
  LR12: [[1, 0.5]],
  LR24: [SECOND_ORDER, SECOND_ORDER],
};

/** A VEQ is known only to be broader than a PEQ of the same Q. */
const VINTAGE_Q = 0.5;

export const isCrossover = (type: string): boolean => Object.hasOwn(CROSSOVERS, type);
export const hasQ = (type: string): boolean => type === 'PEQ' || type === 'VEQ';
export const hasGain = (type: string): boolean => hasQ(type) || type === 'LShv' || type === 'HShv';

type Polynomial = readonly [one: number, s: number, sSquared: number];

/** The bilinear transform of an analogue section, warped so that s = j falls exactly on `frequency`. */
function digital(above: Polynomial, below: Polynomial, frequency: number): Biquad {
  const k = 1 / Math.tan((Math.PI * frequency) / SAMPLE_RATE);
  const transform = ([c0, c1, c2]: Polynomial): Biquad['b'] => [
    c0 + c1 * k + c2 * k * k,
    2 * (c0 - c2 * k * k),
    c0 - c1 * k + c2 * k * k,
  ];
  return { b: transform(above), a: transform(below) };
}

function cut([scale, q]: Pole, frequency: number, cuts: Filter['cuts']): Biquad {
  const w = cuts === 'highs' ? scale : 1 / scale;
  if (q === undefined) return digital(cuts === 'highs' ? [w, 0, 0] : [0, 1, 0], [w, 1, 0], frequency);
  return digital(cuts === 'highs' ? [w * w, 0, 0] : [0, 0, 1], [w * w, w / q, 1], frequency);
}

export function sectionsOf({ type, frequency, gain, q, cuts }: Filter): Biquad[] {
  const a = 10 ** (gain / 40);
  const shelf = Math.sqrt(2 * a);
  const bell = (width: number): Biquad => digital([1, a / width, 1], [1, 1 / (a * width), 1], frequency);
  switch (type) {
    case 'PEQ':
      return [bell(q)];
    case 'VEQ':
      return [bell(q * VINTAGE_Q)];
    case 'LShv':
      return [digital([a * a, a * shelf, a], [1, shelf, a], frequency)];
    case 'HShv':
      return [digital([a, a * shelf, a * a], [a, shelf, 1], frequency)];
    case 'LCut':
      return [cut(SECOND_ORDER, frequency, 'lows')];
    case 'HCut':
      return [cut(SECOND_ORDER, frequency, 'highs')];
    default:
      return (CROSSOVERS[type] ?? []).map((pole) => cut(pole, frequency, cuts));
  }
}

/** The response of filters in series at each of some frequencies, in dB. */
export function responseOf(filters: readonly Filter[], frequencies: readonly number[]): number[] {
  const sections = filters.flatMap(sectionsOf);
  return frequencies.map((frequency) => {
    // Written in sin², which keeps its precision far below the sample rate, where the cosine form cancels.
    const phi = Math.sin((Math.PI * frequency) / SAMPLE_RATE) ** 2;
    const power = ([c0, c1, c2]: Biquad['b']): number =>
      (c0 + c1 + c2) ** 2 - 4 * (c0 * c1 + 4 * c0 * c2 + c1 * c2) * phi + 16 * c0 * c2 * phi * phi;
    return 10 * Math.log10(sections.reduce((product, { a, b }) => (product * power(b)) / power(a), 1));
  });
}
