import { clamp, type Ranged } from '../ranged/index.ts';
import { coefOf, type ContinuousProps } from './continuous.ts';
import { spokenReadout } from './spoken.ts';

/** The native input's own value is percent of travel. */
export const NOTCHES = 100;

/** A coefficient counted from the lower value's end; and back again. */
export const rising = ({ options: { min, max, reverse } }: Ranged, coef: number): number =>
  max > min === reverse ? 1 - coef : coef;

export function notchOf(range: Ranged, value: number | undefined): number {
  const exact = value === undefined ? 0 : rising(range, coefOf(range, value)) * NOTCHES;
  // Only a value at its end may put the input there, or the last steps could not be taken.
  return exact > 0 && exact < NOTCHES ? clamp(Math.round(exact), 1, NOTCHES - 1) : exact;
}

function setAttribute(element: Element, name: string, text: string | undefined): void {
  if (text === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

/** Puts a value on the native input. React does not, since it rewrites an input's type and value at every render. */
export function showOnNative(
  input: HTMLInputElement,
  control: ContinuousProps,
  value: number | undefined,
): void {
  const { range, format, speak = format } = control;
  const notch = String(notchOf(range, value));
  const readout = value === undefined ? undefined : speak(value);
  if (input.value !== notch) input.value = notch;
  setAttribute(input, 'aria-valuetext', readout ?? 'unknown');
  setAttribute(input, 'aria-description', readout && spokenReadout(readout));
}
