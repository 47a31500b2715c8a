import type { RangedOptions } from '../ranged/index.ts';
import { valueOfStep } from './laws.ts';
import type { RangedSpec } from './spec.ts';

const known = new WeakMap<RangedSpec, RangedOptions>();

function build({ law, keyStep = 0, offerEvery = 1 }: RangedSpec): RangedOptions {
  const [min, max] = [Math.min(law.from, law.to), Math.max(law.from, law.to)];
  // Q falls as its wire value rises; its control still turns up for more.
  const rising = (wire: number): number => (law.from < law.to ? wire : 1 - wire);
  const points = Math.floor((law.steps - 1) / offerEvery) + 1;
  return {
    min,
    max,
    scale: (x, _options, inverse) => (inverse ? law.toValue(rising(x)) : rising(law.toWire(x))),
    snap: Array.from({ length: points }, (_, point) => valueOfStep(law, point * offerEvery)),
    base: min === -max ? 0 : min,
    step: keyStep,
  };
}

/** A control's range, in real units, whose grid points are exactly the desk's steps. */
export function rangeOptionsOf(spec: RangedSpec): RangedOptions {
  const options = known.get(spec) ?? build(spec);
  known.set(spec, options);
  return options;
}
