import { createTokenBucket } from '../token-bucket.ts';
import { clock } from './clock.ts';

/**
 * Paces writes to the desk. Each owner's writes keep their order, and owners take turns, so one that writes a whole
 * scene delays nobody's fader.
 */
export interface WriteQueue<Write> {
  /** A write that is already waiting keeps its place, unless that is ahead of an action. */
  add(write: Write, owner: object): void;
  /** Runs once every write added so far has left, and before any later one. */
  afterAll(run: () => void): void;
  has(write: Write): boolean;
  isEmpty(): boolean;
  /** What stood in line while the relay was frozen or asleep is never sent. */
  dropIfStalled(): void;
  close(): void;
}

export interface WriteQueueOptions<Write> {
  /** False holds the write back, and its owner's later ones with it. */
  isDue(write: Write): boolean;
  send(write: Write): void;
  onDropped(write: Write): void;
}

interface Stretch<Write> {
  readonly lines: Map<object, Set<Write>>;
  action?: () => void;
}

const WRITES_PER_SECOND = 1000;
const POLL_MS = 4;
/** A place in line, or a read-back, this old says nothing about what is wanted now. */
export const STALE_MS = 1000;

export function createWriteQueue<Write>({
  isDue,
  send,
  onDropped,
}: WriteQueueOptions<Write>): WriteQueue<Write> {
  const pace = createTokenBucket(WRITES_PER_SECOND, 40);
  const lineOf = new Map<Write, Set<Write>>();
  let stretches: Stretch<Write>[] = [];
  let drainedAt = 0;
  let timer: NodeJS.Timeout | undefined;

  function clear(): void {
    lineOf.clear();
    stretches = [];
  }

  function dropIfStalled(): void {
    if (stretches.length === 0 || clock.now() - drainedAt <= STALE_MS) return;
    for (const write of lineOf.keys()) onDropped(write);
    clear();
  }

  /** An owner that has had its turn goes to the back, where this loop meets it again. */
  function takeTurns({ lines }: Stretch<Write>): void {
    for (const [owner, line] of lines) {
      const [write] = line;
      if (write !== undefined && !isDue(write)) continue;
      if (write !== undefined && !pace.take()) return;
      lines.delete(owner);
      if (write === undefined) continue;
      line.delete(write);
      lineOf.delete(write);
      if (line.size > 0) lines.set(owner, line);
      send(write);
    }
  }

  function drain(): void {
    drainedAt = clock.now();
    for (let first = stretches[0]; first; first = stretches[0]) {
      takeTurns(first);
      if (first.lines.size > 0) break;
      stretches.shift();
      first.action?.();
    }
    if (stretches.length === 0 || timer) return;
    timer = setTimeout(() => {
      timer = undefined;
      dropIfStalled();
      drain();
    }, POLL_MS);
  }

  function openStretch(): Stretch<Write> {
    dropIfStalled();
    const last = stretches.at(-1);
    if (last && !last.action) return last;
    const stretch: Stretch<Write> = { lines: new Map() };
    stretches.push(stretch);
    return stretch;
  }

  return {
    dropIfStalled,
    add(write, owner) {
      if (stretches.length === 0 && isDue(write) && pace.take()) return send(write);
      const { lines } = openStretch();
      const line = lines.get(owner) ?? new Set<Write>();
      if (lineOf.get(write) !== line) lineOf.get(write)?.delete(write);
      lines.set(owner, line.add(write));
      lineOf.set(write, line);
      drain();
    },
    afterAll(run) {
      openStretch().action = run;
      drain();
    },
    has: (write) => lineOf.has(write),
    isEmpty: () => stretches.length === 0,
    close() {
      clearTimeout(timer);
      clear();
    },
  };
}
