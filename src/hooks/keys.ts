import type { KeyboardEvent } from 'react';
import type { Ranged, StepDirection } from '../ranged/index.ts';
import { speedOf } from './modifiers.ts';
import type { Steps } from './useSteps.ts';

export interface KeyOptions extends Steps {
  range: Ranged;
  /** Whether Left and Right step too. Otherwise they are left to the screen. */
  sideways: boolean;
  /** Where End goes, if not to the maximum. */
  endValue?: number | undefined;
  onEnter?: (() => void) | undefined;
}

const ARROWS: Record<string, StepDirection> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

const SHORTCUTS = ['', 'Shift+', 'Control+', 'Meta+', 'Alt+']
  .map((modifier) => `${modifier}ArrowUp ${modifier}ArrowDown`)
  .concat('PageUp PageDown Home End Enter')
  .join(' ');

/** For `aria-keyshortcuts`. */
export function keyShortcuts(sideways: boolean): string {
  return sideways ? `ArrowLeft ArrowRight ${SHORTCUTS}` : SHORTCUTS;
}

export function handleValueKey(event: KeyboardEvent, options: KeyOptions): void {
  const { key } = event;
  const { min, max } = options.range.options;
  const arrow = ARROWS[key];
  if (!options.sideways && (key === 'ArrowLeft' || key === 'ArrowRight')) {
    // The native input would step.
    event.preventDefault();
    return;
  }
  if (arrow) options.step(arrow, speedOf(event));
  else if (key === 'PageUp') options.step(1, 'fast');
  else if (key === 'PageDown') options.step(-1, 'fast');
  else if (key === 'Home') options.jump(Math.min(min, max));
  else if (key === 'End') options.jump(options.endValue ?? Math.max(min, max));
  else if (key !== 'Enter') return;
  else if (!event.repeat) options.onEnter?.();
  event.preventDefault();
  event.stopPropagation();
}
