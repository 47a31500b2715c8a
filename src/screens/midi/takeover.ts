import type { Travel } from './travel.ts';

/** Soft takeover: a control has no say until it has reached or crossed the desk's value. */
export interface Takeover {
  /** The value to write, or which way the control must go first. */
  move(position: number, desk: number, at: number): number | 'up' | 'down';
  /** The control is known to stand at this value: it was written, or a motor took it there. */
  agree(desk: number): void;
  /** It must meet the desk's value again, and where it was before counts for nothing. */
  release(): void;
}

/** Half a 7-bit step: the nearest that such a control can come. */
const NEAR = 0.5;
/** A leap after a rest is no crossing: the control was moved unheard, as on another bank of the controller. */
const LEAP = 24;
const REST_MS = 500;

export function createTakeover(travel: Travel): Takeover {
  let agreed: number | undefined;
  let last: { position: number; at: number } | undefined;
  return {
    move(position, desk, at) {
      const isLeap = !!last && at - last.at > REST_MS && Math.abs(position - last.position) > LEAP;
      const from = last && !isLeap ? last.position : position;
      last = { position, at };
      const [goal, wire] = [travel.positionOf(desk), travel.wireAt(position)];
      const hasMet =
        wire === desk || Math.abs(position - goal) <= NEAR || (from - goal) * (position - goal) <= 0;
      agreed = agreed === desk || hasMet ? desk : undefined;
      if (agreed !== undefined) return wire;
      return position < goal ? 'up' : 'down';
    },
    agree: (desk) => void (agreed = desk),
    release: () => void (agreed = last = undefined),
  };
}
