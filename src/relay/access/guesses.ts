/** Limits wrong codes. It remembers no more of them than the overall limit. */
export interface Guesses {
  /** Seconds until this address may try a code; 0 if it may now. */
  wait(address: string): number;
  missed(address: string): void;
}

const WINDOW_MS = 60_000;
const MOST_FROM_ONE = 5;
const MOST_IN_ALL = 30;

export function createGuesses(now = (): number => performance.now()): Guesses {
  let misses: { address: string; at: number }[] = [];
  return {
    wait(address) {
      const oldest = now() - WINDOW_MS;
      misses = misses.filter(({ at }) => at > oldest);
      const own = misses.filter((miss) => miss.address === address);
      const blocking = own.at(-MOST_FROM_ONE) ?? misses.at(-MOST_IN_ALL);
      return blocking ? Math.ceil((blocking.at - oldest) / 1000) : 0;
    },
    missed: (address) => void misses.push({ address, at: now() }),
  };
}
