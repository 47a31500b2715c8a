import type { Ranged } from './ranged.ts';

export type StepDirection = 1 | -1;
export type StepSpeed = 'normal' | 'fast' | 'fine';
export type Stepper = (value: number, direction: StepDirection, speed?: StepSpeed) => number;

interface Place {
  readonly value: number;
  /** Where the steps add up to before snapping, so that rounding does not accumulate. */
  readonly target: number;
}

interface Footprint extends Place {
  readonly direction: StepDirection;
  readonly speed: StepSpeed;
}

/** Of the travel, for a range with neither a step nor a grid. */
const FREE_STEP = 0.01;
const LONGEST_TRAIL = 10_000;

export function speedFactor({ options }: Ranged, speed: StepSpeed): number {
  return speed === 'fast' ? options.shiftUp : speed === 'fine' ? options.shiftDown : 1;
}

const tidy = (x: number): number => Number(x.toPrecision(12));
const nearest = (range: Ranged, value: number): number => range.neighbour(range.clampValue(value), 0);

/** A fader's "0 dB" point is really -0.01 dB: count from the round number that it stands for. */
function startAt(range: Ranged, value: number): Place {
  const { step } = range.options;
  const round = step > 0 ? tidy(Math.round(value / step) * step) : value;
  return { value, target: nearest(range, round) === value ? round : value };
}

function advance(range: Ranged, from: Place, direction: StepDirection, factor: number): Place {
  const { step, stride, snap, min, max, reverse } = range.options;
  if (step > 0) {
    const target = range.clampValue(tidy(from.target + direction * step * factor));
    const value = nearest(range, target);
    if ((value - from.value) * direction > 0) return { value, target };
  } else if (snap === 0) {
    const sign = max > min === reverse ? -direction : direction;
    const coef = range.valueToCoef(from.value) + sign * FREE_STEP * factor;
    const value = range.clampValue(tidy(range.coefToValue(coef)));
    return { value, target: value };
  }
  const points = step > 0 ? 1 : Math.max(1, Math.round(stride * factor));
  const value = range.clampValue(range.neighbour(from.value, direction * points));
  return { value, target: value };
}

/**
 * Steps for one control. On an uneven grid no rule can undo every step, since two points may step
 * to the same one. So while the value is still the one it gave, the stepper retraces its own trail.
 * A step against a limit is not recorded: the first step back always moves.
 */
export function createStepper(range: Ranged): Stepper {
  let here: Place | undefined;
  let trail: Footprint[] = [];

  return (value, direction, speed = 'normal') => {
    const start = nearest(range, value);
    if (here?.value !== start) {
      here = startAt(range, start);
      trail = [];
    }
    const last = trail.at(-1);
    if (last?.speed === speed && last.direction !== direction) {
      trail.pop();
      here = last;
      return here.value;
    }
    const next = advance(range, here, direction, speedFactor(range, speed));
    if (next.value === start) return start;
    if (trail.push({ ...here, direction, speed }) > LONGEST_TRAIL) trail.shift();
    here = next;
    return here.value;
  };
}
