import { stepOfValue, stepOfWire, wireOfStep } from '../../desk/laws.ts';
import type { ChoiceSpec, IntegerSpec, RangedSpec, Spec } from '../../desk/spec.ts';
import { boundsOf } from '../../desk/values.ts';
import { clamp } from '../../ranged/index.ts';
import { TOP } from './messages.ts';

/** A controller's travel, 0 to 127, laid over a parameter's steps. */
export interface Travel {
  wireAt(position: number): number;
  positionOf(wire: number): number;
}

export type SweptSpec = RangedSpec | ChoiceSpec | IntegerSpec;

/** A fader passes through every value on its way, so it gets nothing that asks first. */
export const isSwept = (spec: Spec): spec is SweptSpec =>
  !spec.caution && (spec.kind === 'ranged' || spec.kind === 'choice' || spec.kind === 'integer');

function rangedTravel({ law, offerEvery = 1 }: RangedSpec): Travel {
  const last = law.steps - 1;
  // Q falls as its wire value rises; its knob still turns up for more.
  const rising = (step: number): number => (law.from < law.to ? step : last - step);
  // Unity and centre are pinned to a whole position, or 7 bits would step over them.
  const pinStep = law.from * law.to < 0 ? rising(stepOfValue(law, 0)) : last / 2;
  const pin = clamp(Math.round((pinStep / last) * 128), 1, TOP - 1);
  return {
    wireAt(position) {
      const step =
        position <= pin
          ? (position / pin) * pinStep
          : pinStep + ((position - pin) / (TOP - pin)) * (last - pinStep);
      return wireOfStep(law, Math.min(last, Math.round(rising(step) / offerEvery) * offerEvery));
    },
    positionOf(wire) {
      const step = rising(stepOfWire(law, wire));
      if (step === pinStep) return pin;
      return step < pinStep
        ? (step / pinStep) * pin
        : pin + ((step - pinStep) / (last - pinStep)) * (TOP - pin);
    },
  };
}

export function travelOf(spec: SweptSpec): Travel {
  if (spec.kind === 'ranged') return rangedTravel(spec);
  const [min, max] = boundsOf(spec);
  return {
    wireAt: (position) => min + Math.round((position / TOP) * (max - min)),
    positionOf: (wire) => ((wire - min) / (max - min || 1)) * TOP,
  };
}
