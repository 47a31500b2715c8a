import type { WebSocket } from 'ws';
import { decodePacket, type OscMessage } from '../../wire/osc.ts';
import { RELAY } from '../../wire/relay-messages.ts';
import { SHOW } from '../../wire/show-messages.ts';
import { createTokenBucket } from '../token-bucket.ts';

export const MESSAGES_PER_SECOND = 3000;
/** Enough to read or write a whole desk in one go. */
export const MESSAGE_BURST = 12_000;

// What makes the relay or the desk work hard counts as many messages.
const SNAPSHOT_COST = 1500;
const ACTION_COST = 300;
const LIKE_ACTIONS = ['/save', '/load', '/rename', '/-snap/load', '/-snap/save', SHOW.slots, SHOW.order];
const BYTES_PER_MESSAGE = 256;
const PER_TURN = 32;
const POLICY_VIOLATION = 1008;

function costOf({ address }: OscMessage): number {
  if (address === RELAY.hello || address === RELAY.snapshot) return SNAPSHOT_COST;
  return address.startsWith('/-action/') || LIKE_ACTIONS.includes(address) ? ACTION_COST : 1;
}

/** Closes a socket with a reason, and reads no more from it. */
export function turnAway(socket: WebSocket, code: number, reason: string): void {
  socket.close(code, reason);
  socket.pause();
  setTimeout(() => socket.terminate(), 1000).unref();
}

/**
 * Reads one client's socket. A burst is worked off a few messages at a time, so that other clients get their turn,
 * and a client that sends too much is turned away. `handle` gets undefined for a frame that is not OSC.
 */
export function readInbox(socket: WebSocket, handle: (request: OscMessage | undefined) => void): void {
  const allowance = createTokenBucket(MESSAGES_PER_SECOND, MESSAGE_BURST);
  let waiting: (Uint8Array | OscMessage | undefined)[] = [];
  let handled = 0;
  let isFlooding = false;

  function charge(cost: number): boolean {
    if (isFlooding || allowance.take(cost)) return !isFlooding;
    isFlooding = true;
    waiting = [];
    turnAway(socket, POLICY_VIOLATION, `Over the limit of ${MESSAGES_PER_SECOND} messages a second.`);
    return false;
  }

  function work(): void {
    const isNewTurn = handled === 0;
    while (waiting.length > 0 && handled < PER_TURN) {
      handled++;
      const item = waiting.shift();
      if (!(item instanceof Uint8Array)) {
        handle(item);
        continue;
      }
      // The frame itself was paid for when it arrived.
      const requests = decodePacket(item);
      const only = requests?.length === 1 ? requests[0] : undefined;
      if (only && costOf(only) === 1) {
        handle(only);
        continue;
      }
      const cost = (requests ?? []).reduce((sum, request) => sum + costOf(request), -1);
      if (charge(Math.max(0, cost))) waiting.unshift(...(requests ?? [undefined]));
    }
    // Last, so that a write has left by then.
    if (isNewTurn && handled > 0) setImmediate(nextTurn);
  }

  function nextTurn(): void {
    handled = 0;
    work();
  }

  socket.on('message', (data, isBinary) => {
    const bytes = data as Buffer;
    if (!charge(1 + Math.floor(bytes.length / BYTES_PER_MESSAGE))) return;
    waiting.push(isBinary ? bytes : undefined);
    work();
  });
  for (const control of ['ping', 'pong']) socket.on(control, () => charge(1));
}
