import { useMemo } from 'react';
import { createStepper } from '../ranged/index.ts';
import type { Ranged, StepDirection, StepSpeed } from '../ranged/index.ts';

export interface StepsOptions {
  /** Undefined while the value is unknown. */
  valueNow: () => number | undefined;
  range: Ranged;
  onChange: (value: number) => unknown;
  onLimit?: (() => void) | undefined;
  disabled?: boolean | undefined;
}

export interface Steps {
  step: (direction: StepDirection, speed?: StepSpeed) => void;
  /** Goes to the grid point nearest to a value. */
  jump: (value: number) => void;
}

/** The discrete changes of a control: keys, wheel, typed values and assistive technology. */
export function useSteps({ valueNow, range, onChange, onLimit, disabled }: StepsOptions): Steps {
  const stepper = useMemo(() => createStepper(range), [range]);
  return {
    step(direction, speed) {
      const value = valueNow();
      if (disabled || value === undefined) return;
      const next = stepper(value, direction, speed);
      if (next === range.snap(value)) onLimit?.();
      else onChange(next);
    },
    jump(target) {
      const value = valueNow();
      if (disabled || value === undefined || Number.isNaN(target)) return;
      const next = range.snap(range.clampValue(target));
      if (next !== range.snap(value)) onChange(next);
    },
  };
}
