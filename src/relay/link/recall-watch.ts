import { clock } from './clock.ts';

/** Reads the whole desk again when it was, or may have been, changed wholesale. */
export interface RecallWatch {
  /** A recall is known or likely. */
  expect(): void;
  /** Notes a change that no client asked for. Many at once are a recall that did not announce itself. */
  notice(address: string): void;
  close(): void;
}

export interface RecallWatchOptions {
  onRecall(): void;
  readAgain(): Promise<void>;
}

// A recall has no end marker, so the desk is read twice: at once for the quick ones, and when it must be over.
const AFTER_RECALL_MS = [250, 1500];
// More controls than two hands move, within one round of the faders and mutes.
const MANY_CHANGES = 16;
const WINDOW_MS = 2000;
const RIDING_MS = 5000;
// By then a control that is being ridden has moved again.
const SECOND_MOVE_MS = 250;

export function watchForRecalls({ onRecall, readAgain }: RecallWatchOptions): RecallWatch {
  const changedAt = new Map<string, number>();
  const movedAt = new Map<string, number>();
  const timers = new Set<NodeJS.Timeout>();
  let verdict: NodeJS.Timeout | undefined;
  let reading = 0;
  let closed = false;

  function cancel(): void {
    timers.forEach(clearTimeout);
    timers.clear();
    clearTimeout(verdict);
    verdict = undefined;
  }

  function expect(): void {
    cancel();
    changedAt.clear();
    if (closed) return;
    onRecall();
    for (const delay of AFTER_RECALL_MS) {
      const timer = setTimeout(() => {
        timers.delete(timer);
        reading++;
        void readAgain().finally(() => reading--);
      }, delay);
      timers.add(timer);
    }
  }

  return {
    expect,
    notice(address) {
      const now = clock.now();
      const isRidden = now - (movedAt.get(address) ?? -Infinity) < RIDING_MS;
      movedAt.set(address, now);
      // A recall moves each control once; and what a re-read finds is no reason for another.
      if (isRidden) changedAt.delete(address);
      if (isRidden || timers.size + reading > 0) return;
      changedAt.set(address, now);
      for (const [each, at] of changedAt) if (now - at > WINDOW_MS) changedAt.delete(each);
      if (changedAt.size < MANY_CHANGES) return;
      verdict ??= setTimeout(() => {
        verdict = undefined;
        if (changedAt.size >= MANY_CHANGES) expect();
      }, SECOND_MOVE_MS);
    },
    close() {
      closed = true;
      cancel();
    },
  };
}
