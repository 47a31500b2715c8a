import type { Family, Strip } from './family.ts';
import { isCrossover, type Filter } from './filters.ts';
import { readingsOf } from './readings.ts';
import type { Read } from './spec.ts';

export interface Band extends Filter {
  readonly node: string;
  /** The number of the band whose crossover type has taken this one's place. */
  readonly takenBy?: number;
}

export interface Equaliser {
  readonly on: boolean;
  readonly bands: readonly Band[];
  /** It has a switch of its own, and works with the EQ off. */
  readonly lowCut?: Filter & { readonly on: boolean };
}

/** Where a low cut has no choice of slope. */
const FIXED_SLOPE = '12';

/** A strip's EQ and low cut in real units; undefined until all of it has been read. */
export function equaliserOf(
  family: Family,
  { root, bands: nodes }: Strip,
  read: Read,
): Equaliser | undefined {
  const { real, token } = readingsOf(family, read);
  const on = read(`${root}/eq/on`);
  if (on === undefined) return undefined;

  const bands: Band[] = [];
  const takes = (index: number): boolean => isCrossover(token(`${nodes[index]}/type`) ?? '');
  const last = nodes.length - 1;
  for (const [index, node] of nodes.entries()) {
    const type = token(`${node}/type`);
    const [frequency, gain, q] = ['f', 'g', 'q'].map((leaf) => real(`${node}/${leaf}`));
    if (type === undefined || frequency === undefined || gain === undefined || q === undefined)
      return undefined;
    const takenBy = index === 1 && takes(0) ? 1 : index === last - 1 && takes(last) ? last + 1 : undefined;
    bands.push({ node, type, frequency, gain, q, cuts: index < last / 2 ? 'lows' : 'highs', takenBy });
  }
  if (!family.parameters.has(`${root}/preamp/hpf`)) return { on: on === 1, bands };

  const [frequency, cutOn] = [real(`${root}/preamp/hpf`), read(`${root}/preamp/hpon`)];
  const slope = family.parameters.has(`${root}/preamp/hpslope`)
    ? token(`${root}/preamp/hpslope`)
    : FIXED_SLOPE;
  if (frequency === undefined || cutOn === undefined || slope === undefined) return undefined;
  return {
    on: on === 1,
    bands,
    lowCut: { type: `BU${slope}`, frequency, gain: 0, q: 1, cuts: 'lows', on: cutOn === 1 },
  };
}

/** The filters that the signal passes through, or would with the EQ switched as given. */
export const filtersOf = (equaliser: Equaliser, on = equaliser.on): Filter[] => [
  ...(equaliser.lowCut?.on ? [equaliser.lowCut] : []),
  ...(on ? equaliser.bands.filter(({ takenBy }) => takenBy === undefined) : []),
];
