import { RELAY } from './relay-messages.ts';

const STATE = [RELAY.snapshot, RELAY.values, RELAY.settled];

function begins(frame: Uint8Array, text: string): boolean {
  for (let at = 0; at < text.length; at++) if (frame[at] !== text.charCodeAt(at)) return false;
  return true;
}

/**
 * Folds a frame into a running FNV-1a hash, if it carries values or settles a write. Relay and page both keep one
 * and compare them at each beat, so a frame that was lost, doubled or misplaced cannot leave a wrong value standing.
 */
export function digestWith(digest: number, frame: Uint8Array): number {
  if (begins(frame, '/relay/') && !STATE.some((address) => begins(frame, address))) return digest;
  for (let at = 0; at < frame.length; at++) digest = Math.imul(digest ^ (frame[at] ?? 0), 0x01000193);
  return digest;
}
