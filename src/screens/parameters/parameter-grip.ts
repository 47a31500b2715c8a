import { valueOfWire, wireOfValue } from '../../desk/laws.ts';
import type { WireValue } from '../../desk/spec.ts';
import type { Grip } from '../../hooks/useGraphGrips.ts';
import type { Mixer } from '../../store/mixer.ts';

interface Dimension {
  readonly address: string;
  /** The real value after a movement. */
  after(value: number, by: number): number;
}

export type Dimensions = Partial<Record<'x' | 'y' | 'spread', Dimension | undefined>>;

/** A hold on a graph's handle that moves up to three parameters, as one undo step. */
export function parameterGrip(mixer: Mixer, label: string, dimensions: Dimensions): Grip {
  const gesture = mixer.gesture(label);
  // Off the desk's grid, so that many small movements add up.
  const exact = new Map<string, { real: number; wire: WireValue }>();
  let isCutOff = false;

  function shift(dimension: Dimension | undefined, by: number): void {
    if (!dimension || isCutOff) return;
    const { address } = dimension;
    const spec = mixer.store.getState().family?.parameters.get(address)?.spec;
    const held = mixer.read(address);
    if (spec?.kind !== 'ranged' || typeof held !== 'number') return;
    const { law } = spec;
    const before = exact.get(address) ?? { real: valueOfWire(law, held), wire: held };
    const real = law.toValue(Math.min(1, Math.max(0, law.toWire(dimension.after(before.real, by)))));
    const wire = wireOfValue(law, real);
    exact.set(address, { real, wire });
    // A drag that met a broken link is over, or it would deliver its movement once the link came back.
    if (wire !== before.wire) isCutOff = !gesture.set(address, wire);
  }

  return {
    move(dx, dy) {
      shift(dimensions.x, dx);
      shift(dimensions.y, dy);
    },
    spread: (factor) => shift(dimensions.spread, factor),
    end: gesture.end,
  };
}
