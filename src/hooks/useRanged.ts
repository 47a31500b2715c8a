import { useState } from 'react';
import { createRanged } from '../ranged/index.ts';
import type { Ranged, RangedOptions } from '../ranged/index.ts';

function alike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && alike(value, Reflect.get(b, key)))
  );
}

/** The same range for as long as the options say the same. */
export function useRanged(options: RangedOptions): Ranged {
  const [kept, keep] = useState(() => ({ options, range: createRanged(options) }));
  // A scale function written inline differs on every render, so it alone makes no new range.
  const isInline = typeof options.scale === 'function' && typeof kept.options.scale === 'function';
  if (alike(kept.options, isInline ? { ...options, scale: kept.options.scale } : options)) {
    return kept.range;
  }
  const range = createRanged(options);
  keep({ options, range });
  return range;
}
