import type { Source } from '../../store/midi-mappings.ts';
import { positionOfFine, type MidiMessage } from './messages.ts';
import { afterPause, type Timing } from './timing.ts';

/** A controller may leave out the half that has not changed. */
const OTHER_HALF_MS = 30;

/** Joins the halves of a 14-bit CC. The leading half waits for the other, so no half-updated value is told. */
export function joinPairs(
  source: Source,
  timing: Timing,
  tell: (position: number, at: number) => void,
): (message: MidiMessage) => void {
  let msb: number | undefined;
  let lsb = 0;
  let waitingSince: number | undefined;

  function complete(at = waitingSince): void {
    waitingSince = undefined;
    if (at !== undefined && msb !== undefined) tell(positionOfFine(msb * 128 + lsb), at);
  }
  const completeLater = afterPause(timing, OTHER_HALF_MS, complete);

  return ({ number, value, at }) => {
    const isMsb = number === source.number;
    const leads = isMsb === (source.kind === 'msbFirst');
    if (leads) complete();
    if (isMsb) msb = value;
    // By the MIDI standard a leading MSB clears the LSB.
    if (!isMsb || leads) lsb = isMsb ? 0 : value;
    if (!leads) return complete(at);
    waitingSince = at;
    completeLater();
  };
}
