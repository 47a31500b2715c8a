import type { CSSProperties } from 'react';
import type { Strip } from '../../desk/family.ts';
import { stripTitle } from '../../desk/names.ts';
import { useValue } from '../../store/context.ts';

const HUES = ['off', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The CSS colour for one of the desk's sixteen. */
export const cssColorOf = (color: number): string => `var(--desk-${HUES[color % HUES.length]})`;

export const tintOf = (cssColor: string): CSSProperties => ({ '--tint': cssColor }) as CSSProperties;

export interface StripLook {
  /** Empty for a strip without a name, and while it is unread. */
  readonly name: string;
  /** "Channel 3 Vocal". */
  readonly title: string;
  /** Sets `--tint`, which colours every control below it. */
  readonly style: CSSProperties;
  /** How the desk's own display draws the name: on its colour, in its colour, or dark. */
  readonly plate: 'filled' | 'inverted' | 'off';
}

export function useStripLook(strip: Strip): StripLook {
  const name = String(useValue(strip.name) ?? '');
  const color = Number(useValue(strip.color) ?? 0);
  return {
    name: name.trim(),
    title: stripTitle(strip, () => name),
    style: tintOf(cssColorOf(color)),
    plate: color % HUES.length === 0 ? 'off' : color < HUES.length ? 'filled' : 'inverted',
  };
}
