import { RELAY } from './relay-messages.ts';

const STATE = [RELAY.snapshot, RELAY.values, RELAY.settled];

/**
 * Folds a frame into a running FNV-1a hash, if it carries values or settles a write. Relay and page both keep one
 * and compare them at each beat, so a frame that was lost, doubled or misplaced cannot leave a wrong value standing.
 */
export function digestWith(digest: number, frame: Uint8Array): number {
  const head = String.fromCharCode(...frame.subarray(0, 16));
  if (head.startsWith('/relay/') && !STATE.some((address) => head.startsWith(address))) return digest;
  return frame.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), digest);
}
