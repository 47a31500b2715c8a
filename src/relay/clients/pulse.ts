import { SILENCE_MS } from '../../wire/relay-messages.ts';
import { clock } from '../link/clock.ts';

/**
 * Tells how old a client's messages can be. The relay sends beats and the client returns them. TCP keeps order,
 * so a write was made after the newest returned beat was sent: if that is long ago, the connection stalled.
 */
export interface Pulse {
  /** The number to send in the next beat, and the lag to send with it. */
  next(): [beat: number, lag: number];
  returned(beat: number): void;
  /** Milliseconds since the newest returned beat was sent. */
  lag(): number;
}

export function createPulse(): Pulse {
  const start = clock.now();
  // Beats count hundredths of a second, which fills an OSC int after 248 days.
  const now = (): number => Math.floor((clock.now() - start) / 10);
  let newest = 0;
  let brokenAt = 0;
  const lag = (): number => (now() - newest) * 10;
  return {
    next() {
      const [beat, behind] = [now(), lag()];
      // A page gives up on exactly this beat and says its moves were undone, so nothing it sent before is fresh.
      if (behind > SILENCE_MS && brokenAt <= newest) brokenAt = beat;
      return [beat, behind];
    },
    returned(beat) {
      if (beat > newest && beat >= brokenAt && beat <= now()) newest = beat;
    },
    lag,
  };
}
