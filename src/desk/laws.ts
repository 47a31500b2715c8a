/** How a wire float of 0..1, stored in `steps` equal steps, maps to a real value. */
export interface Law {
  readonly kind: 'linear' | 'log' | 'level';
  readonly steps: number;
  /** The values at wire 0 and wire 1. For Q the first is the larger. */
  readonly from: number;
  readonly to: number;
  toValue(wire: number): number;
  toWire(value: number): number;
}

/** The bottom of the level law. It stands for minus infinity, which no range could interpolate. */
export const SILENCE = -90;

export function linearLaw(from: number, to: number, steps: number): Law {
  return {
    kind: 'linear',
    steps,
    from,
    to,
    toValue: (wire) => from + (to - from) * wire,
    toWire: (value) => (value - from) / (to - from),
  };
}

export function logLaw(from: number, to: number, steps: number): Law {
  return {
    kind: 'log',
    steps,
    from,
    to,
    toValue: (wire) => from * (to / from) ** wire,
    toWire: (value) => Math.log(value / from) / Math.log(to / from),
  };
}

const BOTTOM_SEGMENT = { wire: 0, db: SILENCE, slope: 480 };
const LEVEL_SEGMENTS = [
  { wire: 0.5, db: -10, slope: 40 },
  { wire: 0.25, db: -30, slope: 80 },
  { wire: 0.0625, db: -60, slope: 160 },
];

export function levelLaw(steps: number): Law {
  return {
    kind: 'level',
    steps,
    from: SILENCE,
    to: 10,
    toValue(wire) {
      const segment = LEVEL_SEGMENTS.find((each) => wire >= each.wire) ?? BOTTOM_SEGMENT;
      return segment.db + (wire - segment.wire) * segment.slope;
    },
    toWire(db) {
      const segment = LEVEL_SEGMENTS.find((each) => db >= each.db) ?? BOTTOM_SEGMENT;
      return segment.wire + (db - segment.db) / segment.slope;
    },
  };
}

/** The nearest step. Ties go down: a desk reads a fader of 0.5 back as 511/1023. */
export function stepOfWire(law: Law, wire: number): number {
  return Math.min(law.steps - 1, Math.max(0, Math.ceil(wire * (law.steps - 1) - 0.5 - 1e-9)));
}

/** A step as the float32 on the wire, so that two values on the grid compare with `===`. */
export const wireOfStep = (law: Law, step: number): number => Math.fround(step / (law.steps - 1));

/** A step's real value, free of binary noise: 0.25, not 0.2499999999999991. */
export const valueOfStep = (law: Law, step: number): number =>
  Math.round(law.toValue(step / (law.steps - 1)) * 1e9) / 1e9 + 0;

export const stepOfValue = (law: Law, value: number): number => stepOfWire(law, law.toWire(value));

export const valueOfWire = (law: Law, wire: number): number => valueOfStep(law, stepOfWire(law, wire));

export const wireOfValue = (law: Law, value: number): number => wireOfStep(law, stepOfValue(law, value));
