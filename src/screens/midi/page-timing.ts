import type { Timing } from './timing.ts';

/** A hidden tab's timers run a second or more late, and a worker's do not. Whichever rings first does the work. */
export function createPageTiming(): Timing {
  const worker = new Worker(new URL('./timer-worker.ts', import.meta.url), { type: 'module' });
  const waiting = new Map<number, () => void>();
  let lastId = 0;
  function ring(id: number): void {
    const work = waiting.get(id);
    waiting.delete(id);
    work?.();
  }
  worker.onmessage = ({ data }: MessageEvent<number>) => ring(data);
  return {
    now: () => performance.now(),
    later(work, ms) {
      const id = ++lastId;
      waiting.set(id, work);
      worker.postMessage([id, Math.ceil(ms)]);
      setTimeout(() => ring(id), Math.ceil(ms));
    },
  };
}
