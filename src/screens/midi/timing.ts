/** Time, on the clock that stamps MIDI messages. */
export interface Timing {
  now(): number;
  later(work: () => void, ms: number): void;
}

/** Gives a function that runs `work` once `ms` have passed since it was last called. */
export function afterPause(timing: Timing, ms: number, work: () => void): () => void {
  let due: number | undefined;
  function check(): void {
    const left = (due ?? 0) - timing.now();
    if (left > 0) return timing.later(check, left);
    due = undefined;
    work();
  }
  return () => {
    if (due === undefined) timing.later(check, ms);
    due = timing.now() + ms;
  };
}
