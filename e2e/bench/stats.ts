/** The smallest sample that `share` (0 to 1) of all samples do not exceed. */
export function percentile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const found = sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
  if (found === undefined) throw new Error('Nothing was measured.');
  return found;
}

export const median = (samples: readonly number[]): number => percentile(samples, 0.5);

/** Three significant digits, which is more than any of these figures can bear. */
export const rounded = (value: number): string => String(Number(value.toPrecision(3)));

/** The median of several rounds, with the lowest and the highest: `12.3 ms (11.9–14)`. */
export function spread(rounds: readonly number[], unit: string): string {
  const [middle, lowest, highest] = [0.5, 0, 1].map((share) => rounded(percentile(rounds, share)));
  return `${middle} ${unit} (${lowest}–${highest})`;
}

/** Runs each contestant once a round, in an order that flips, so that none always meets the warmer machine. */
export async function interleaved<Name extends string, Figure>(
  rounds: number,
  contestants: Record<Name, () => Promise<Figure>>,
): Promise<Record<Name, Figure[]>> {
  const names = Object.keys(contestants) as Name[];
  const figures = Object.fromEntries(names.map((name) => [name, [] as Figure[]])) as Record<Name, Figure[]>;
  for (let round = 0; round < rounds; round++, names.reverse()) {
    for (const name of names) figures[name].push(await contestants[name]());
  }
  return figures;
}
