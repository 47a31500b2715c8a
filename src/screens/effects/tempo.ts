const MOST_TAPS = 6;
/** Longer than any delay, so a pause like this starts a new count. */
export const LONGEST_BEAT_MS = 3200;

export function withTap(taps: readonly number[], at: number): number[] {
  return at - (taps.at(-1) ?? -Infinity) > LONGEST_BEAT_MS ? [at] : [...taps, at].slice(-MOST_TAPS);
}

/** The median gap in ms, which one missed or doubled tap does not move. Undefined after a single tap. */
export function beatOf(taps: readonly number[]): number | undefined {
  const gaps = taps.slice(1).map((at, index) => at - (taps[index] ?? at));
  gaps.sort((a, b) => a - b);
  const [low, high] = [gaps[(gaps.length - 1) >> 1], gaps[gaps.length >> 1]];
  return low === undefined || high === undefined ? undefined : (low + high) / 2;
}
