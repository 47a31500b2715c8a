/** Tells a hand on a fader from what its motor, or a port that loops back, reports. */
export interface Motor {
  drive(position: number, at: number): void;
  /** `grabbed` is a hand's first move from where the motor left the fader. */
  judge(position: number, at: number, isTouched: boolean): 'motor' | 'grabbed' | 'hand';
}

const TRAVEL_MS = 400;
/** A motor at rest may report this far off its goal. */
const JITTER = 0.75;
/** A first move from further away than this means that the fader never arrived. */
const GRAB = 8;
/** One that has a finger on it, or has since been heard at its goal, did arrive, and may be flicked away. */
const FLICK = 24;

export function createMotor(): Motor {
  let trip: { goal: number; reported?: number; until: number; isThere?: boolean } | undefined;
  return {
    drive: (goal, at) => void (trip = { goal, until: at + TRAVEL_MS }),
    judge(position, at, isTouched) {
      if (!trip) return 'hand';
      const { goal, reported, until, isThere } = trip;
      const distance = Math.abs(position - goal);
      if (at < until && !isTouched) {
        // A slow motor is on its way for as long as it keeps coming closer.
        const isClosing = reported === undefined || distance < Math.abs(reported - goal);
        trip = { goal, reported: position, until: isClosing ? Math.max(until, at + TRAVEL_MS) : until };
        return 'motor';
      }
      const isAtRest = distance <= JITTER || Math.abs(position - (reported ?? goal)) <= JITTER;
      if (isAtRest && !isTouched) {
        trip = { ...trip, isThere: distance <= GRAB };
        return 'motor';
      }
      trip = undefined;
      return distance <= (isThere || isTouched ? FLICK : GRAB) ? 'grabbed' : 'hand';
    },
  };
}

/** Tells a press from a lamp's own message coming back. */
export interface Lamp {
  show(isLit: boolean, at: number): void;
  isEcho(isLit: boolean, at: number): boolean;
}

const ECHO_MS = 200;

export function createLamp(): Lamp {
  const sentAt = new Map<boolean, number>();
  return {
    show: (isLit, at) => void sentAt.set(isLit, at),
    isEcho: (isLit, at) => at - (sentAt.get(isLit) ?? -Infinity) < ECHO_MS,
  };
}
