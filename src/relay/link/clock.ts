// The two clocks are read a moment apart, and the wall clock counts whole milliseconds.
const LEAST_SLEEP_MS = 100;

let offset = Date.now() - performance.now();
let slept = 0;

/**
 * Milliseconds that never run backwards and include the host's sleep, which the monotonic clock leaves out.
 * Without it, a write from before a laptop's lid was closed would look fresh when it is opened.
 */
export const clock = {
  now(): number {
    const awake = performance.now();
    const latest = Date.now() - awake;
    if (latest - offset > LEAST_SLEEP_MS) slept += latest - offset;
    offset = latest;
    return awake + slept;
  },
};
