import type { Ranged } from '../ranged/index.ts';

export type ParseResult = { ok: true; value: number } | { ok: false; reason: string };

/** A value that changes without a render. */
export interface Feed {
  get(): number | undefined;
  subscribe(onChange: () => void): () => void;
}

export interface ContinuousProps {
  /** Undefined until it has been read: drawn as unknown, and locked. */
  value: number | undefined;
  /** Keep it stable: a new range ends a drag. */
  range: Ranged;
  /** The full accessible name. */
  label: string;
  /** A short visible name. */
  caption?: string | undefined;
  format: (value: number) => string;
  /** What a screen reader says, if not what `format` gives. */
  speak?: ((value: number) => string) | undefined;
  parse: (text: string) => ParseResult;
  /** Return false to veto. */
  onChange: (value: number) => unknown;
  /** These two enclose every change: a whole drag, or one key, wheel step or typed value. */
  onGestureStart?: (() => void) | undefined;
  onGestureEnd?: (() => void) | undefined;
  /** A press that went across the control rather than along it, with the signed pixels it went. */
  onSwipe?: ((across: number) => void) | undefined;
  disabled?: boolean | undefined;
  address?: string | undefined;
  /** Values at which a drag rests briefly. */
  detents?: readonly number[] | undefined;
  /** Where the End key goes, if not to the maximum. */
  endValue?: number | undefined;
  /** The lowest value that can be heard. A screen reader's step goes between it and the minimum at once. */
  faintest?: number | undefined;
  className?: string | undefined;
}

export const UNKNOWN = '–';

export function coefOf(range: Ranged, value: number): number {
  return range.valueToCoef(range.clampValue(value));
}

/** The stretch of travel between an origin and a position, which a bar or an arc fills. */
export function filledSpan(
  range: Ranged,
  coef: number,
  origin: number = range.options.base,
): { from: number; size: number } {
  const base = coefOf(range, origin);
  return { from: Math.min(base, coef), size: Math.abs(coef - base) };
}
