import type { WebSocket } from 'ws';
import type { Parameter } from '../../desk/family.ts';
import { digestWith } from '../../wire/digest.ts';
import { encode, type OscMessage } from '../../wire/osc.ts';

type Note = OscMessage | (() => Uint8Array | undefined);

/**
 * What one client has yet to be told. It holds addresses, not values, and one note for each key, so it
 * cannot outgrow the table however slow the client is, and what leaves is always the newest.
 */
export interface Outbox {
  /** A bulk value waits a moment for company, so that a cold sync is dozens of frames and not thousands. */
  changed(parameter: Parameter, isBulk?: boolean): void;
  /** A newer note replaces an unsent one of the same key. A function is called when its turn comes. */
  note(key: string, message: Note): void;
  /** Like a note, but sent after the changes, for news that presumes them. */
  postscript(key: string, message: OscMessage): void;
  forgetChanges(): void;
  flush(): void;
  /** Of all that has been sent so far. */
  digest(): number;
}

const MOST_BUFFERED_BYTES = 64 * 1024;
const MOST_NOTES = 16_384;
const BULK_MS = 20;

export function createOutbox(socket: WebSocket, framesOf: (changes: Set<Parameter>) => Uint8Array[]): Outbox {
  const changes = new Set<Parameter>();
  const notes = new Map<string, Note>();
  const postscripts = new Map<string, Note>();
  let scheduled = false;
  let bulkTimer: NodeJS.Timeout | undefined;
  let digest = 0;

  function send(frame: Uint8Array): void {
    digest = digestWith(digest, frame);
    socket.send(frame);
  }

  // A client that is behind is tried again at the next beat.
  function flush(): void {
    scheduled = false;
    clearTimeout(bulkTimer);
    bulkTimer = undefined;
    if (socket.readyState !== socket.OPEN || socket.bufferedAmount > MOST_BUFFERED_BYTES) return;
    sendAll(notes);
    if (changes.size > 0) {
      for (const frame of framesOf(changes)) send(frame);
      changes.clear();
    }
    sendAll(postscripts);
  }

  function sendAll(queue: Map<string, Note>): void {
    for (const [key, note] of queue) {
      queue.delete(key);
      const bytes = typeof note === 'function' ? note() : encode(note);
      if (bytes) send(bytes);
    }
  }

  function enqueue(queue: Map<string, Note>, key: string, note: Note): void {
    if (queue.size < MOST_NOTES || queue.has(key)) queue.set(key, note);
    schedule();
  }

  function schedule(): void {
    if (!scheduled) setImmediate(flush);
    scheduled = true;
  }

  return {
    changed(parameter, isBulk) {
      changes.add(parameter);
      if (isBulk) bulkTimer ??= setTimeout(flush, BULK_MS);
      else schedule();
    },
    note: (key, message) => enqueue(notes, key, message),
    postscript: (key, message) => enqueue(postscripts, key, message),
    forgetChanges: () => changes.clear(),
    flush,
    digest: () => digest,
  };
}
