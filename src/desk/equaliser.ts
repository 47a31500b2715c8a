import { THIRD_OCTAVES } from './blocks.ts';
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
  /** The gains of the graphic EQ, low to high, while it stands in for the bands. */
  readonly graphic?: readonly number[];
  /** It has a switch of its own, and works with the EQ off. */
  readonly lowCut?: Filter & { readonly on: boolean };
}

/** Where a low cut has no choice of slope. */
const FIXED_SLOPE = '12';

const THIRD_OCTAVE_Q = 4.3;

/** The addresses of a strip's graphic EQ, low to high, while its EQ is switched to that. */
export function graphicBandsOf(family: Family, { root }: Strip, read: Read): string[] | undefined {
  const leaves = family.nodes.get(`${root}/geq`)?.leaves;
  return leaves && read(`${root}/eq/mode`) ? leaves.map(({ address }) => address) : undefined;
}

/** A strip's EQ and low cut in real units; undefined until all of it has been read. */
export function equaliserOf(family: Family, strip: Strip, read: Read): Equaliser | undefined {
  const { root, bands: nodes } = strip;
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
  const graphic = graphicBandsOf(family, strip, read)?.map(real);
  if (graphic)
    return graphic.every((gain) => gain !== undefined) ? { on: on === 1, bands, graphic } : undefined;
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

const bellsOf = (gains: readonly number[]): Filter[] =>
  gains.map((gain, index) => {
    const frequency = 20 * 1000 ** (index / (THIRD_OCTAVES.length - 1));
    return { type: 'PEQ', frequency, gain, q: THIRD_OCTAVE_Q, cuts: 'lows' };
  });

/** The filters that the signal passes through, or would with the EQ switched as given. */
export const filtersOf = (equaliser: Equaliser, on = equaliser.on): Filter[] => [
  ...(equaliser.lowCut?.on ? [equaliser.lowCut] : []),
  ...(on && equaliser.graphic ? bellsOf(equaliser.graphic) : []),
  ...(on && !equaliser.graphic ? equaliser.bands.filter(({ takenBy }) => takenBy === undefined) : []),
];
