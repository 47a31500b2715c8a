import { clamp } from '../ranged/index.ts';

/** The unsnapped position of a drag. */
export interface Travel {
  readonly coef: number;
  /** While at a detent: how far through its rest, from 0 (lower edge) to 1 (upper edge). */
  readonly rest?: number;
  readonly isPastLimit?: boolean;
}

/** `delta` and `restLength` are coefficients, as are the detents. */
export function travelBy(
  from: Travel,
  delta: number,
  detents: readonly number[],
  restLength: number,
): Travel {
  let remaining = delta;
  if (from.rest !== undefined) {
    const rest = from.rest + delta / restLength;
    if (rest >= 0 && rest <= 1) return { coef: from.coef, rest };
    remaining = (rest > 1 ? rest - 1 : rest) * restLength;
  }
  const coef = from.coef + remaining;
  const crossed = detents.filter((at) => at !== from.coef && (at - from.coef) * (coef - at) >= 0);
  if (crossed.length === 0) return { coef: clamp(coef, 0, 1), isPastLimit: coef < 0 || coef > 1 };
  const detent = remaining > 0 ? Math.min(...crossed) : Math.max(...crossed);
  return travelBy({ coef: detent, rest: remaining > 0 ? 0 : 1 }, coef - detent, detents, restLength);
}
