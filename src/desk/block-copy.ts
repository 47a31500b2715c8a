// Carrying an EQ, gate or compressor from one strip to another.
import { equaliserOf, type Band } from './equaliser.ts';
import type { Family, Parameter, Strip } from './family.ts';
import { hasGain, isCrossover } from './filters.ts';
import { valueOfWire, wireOfValue } from './laws.ts';
import { stripTitle } from './names.ts';
import type { Read, Spec, WireValue } from './spec.ts';

export type Block = 'eq' | 'gate' | 'dyn';
type Write = readonly [address: string, value: WireValue];

/** A block as it was when copied. Later changes to its strip do not reach it. */
export interface Clip {
  readonly block: Block;
  /** "Ch 3 Vocal". */
  readonly source: string;
  /** By the address below the strip's root. The bands are apart, since they may move. */
  readonly leaves: ReadonlyMap<string, { readonly spec: Spec; readonly value: WireValue }>;
  readonly bands: readonly Band[];
}

export interface Paste {
  readonly changes: readonly Write[];
  /** A sentence for each thing that could not be carried over as it was. */
  readonly remarks: readonly string[];
}

/** The EQ includes the low cut, which is part of its curve. */
const KEYS: Record<Block, RegExp> = { eq: /^(g?eq\/|preamp\/hp)/, gate: /^gate\//, dyn: /^dyn\// };

const parametersOf = (family: Family, strip: Strip, block: Block): Parameter[] =>
  [...family.parameters.values()].filter(({ root, key }) => root === strip.root && KEYS[block].test(key));

export const resetOf = (family: Family, strip: Strip, block: Block): Write[] =>
  parametersOf(family, strip, block).map(({ address, spec }) => [address, spec.initial]);

/** Undefined while any of the block is unread. */
export function copyBlock(family: Family, strip: Strip, block: Block, read: Read): Clip | undefined {
  const leaves = new Map<string, { spec: Spec; value: WireValue }>();
  for (const { address, key, spec, node } of parametersOf(family, strip, block)) {
    const value = read(address);
    if (value === undefined) return undefined;
    if (!strip.bands.includes(node.path)) leaves.set(key, { spec, value });
  }
  const bands = block === 'eq' ? equaliserOf(family, strip, read)?.bands : [];
  return bands && { block, source: stripTitle(strip, read, true), leaves, bands };
}

/** A real value or a token, as this parameter's wire value. */
function wireOf(spec: Spec, meaning: WireValue): WireValue | undefined {
  if (spec.kind === 'ranged') return wireOfValue(spec.law, Number(meaning));
  if (spec.kind !== 'choice') return meaning;
  const index = spec.options.findIndex(({ token }) => token === meaning);
  return index < 0 ? undefined : index;
}

function meaningOf(spec: Spec, value: WireValue): WireValue {
  if (spec.kind === 'ranged') return valueOfWire(spec.law, Number(value));
  return spec.kind === 'choice' ? (spec.options[Number(value)]?.token ?? value) : value;
}

/** How much a band does. A cut outweighs any gain. */
const weightOf = ({ type, gain, takenBy }: Band): number =>
  takenBy !== undefined ? 0 : hasGain(type) ? Math.abs(gain) : 100;

/** The source's band for each of the target's, keeping their order; undefined where one is left flat. */
function fitBands(bands: readonly Band[], count: number, remarks: string[]): (Band | undefined)[] {
  if (bands.length === count) return [...bands];
  if (bands.length < count) {
    // The outer bands stay outside, where the shelves and cuts usually are.
    const places = bands.map((_, index) => Math.round((index * (count - 1)) / (bands.length - 1)));
    remarks.push(`Its bands are now ${places.map((place) => place + 1).join(', ')}; the others are flat.`);
    return Array.from({ length: count }, (_, place) => bands[places.indexOf(place)]);
  }
  const dropped = [...bands].sort((a, b) => weightOf(a) - weightOf(b)).slice(0, bands.length - count);
  const lost = bands.flatMap((band, index) =>
    dropped.includes(band) && weightOf(band) > 0 ? [index + 1] : [],
  );
  remarks.push(
    lost.length > 0
      ? `Only ${count} bands fit: left out band ${lost.join(' and ')}, with the least gain.`
      : `Only ${count} bands fit: those left out did nothing.`,
  );
  return bands.filter((band) => !dropped.includes(band));
}

function bandMeanings(family: Family, strip: Strip, clip: Clip, remarks: string[]): Write[] {
  const fitted = fitBands(clip.bands, strip.bands.length, remarks);
  const offers = (node: string | undefined, type: string): boolean => {
    const spec = family.parameters.get(`${node}/type`)?.spec;
    return spec !== undefined && wireOf(spec, type) !== undefined;
  };
  const keepsCrossovers = clip.bands.every(({ type }) => !isCrossover(type) || offers(strip.bands[0], type));
  return strip.bands.flatMap((node, index) => {
    const band = fitted[index];
    // A band that a crossover had silenced must not come to life without it.
    if (!band || (band.takenBy !== undefined && !keepsCrossovers))
      return Object.entries({ [`${node}/type`]: 'PEQ', [`${node}/g`]: 0 });
    let { type } = band;
    if (!offers(node, type)) {
      const isLow = band.cuts === 'lows';
      remarks.push(`${type} became a plain ${isLow ? 'low' : 'high'} cut.`);
      type = isLow ? 'LCut' : 'HCut';
    }
    const leaves = { type, f: band.frequency, g: band.gain, q: band.q };
    return Object.entries(leaves).map(([leaf, meaning]): Write => [`${node}/${leaf}`, meaning]);
  });
}

export function pasteOf(family: Family, strip: Strip, clip: Clip): Paste {
  const remarks: string[] = [];
  const meanings = clip.block === 'eq' ? bandMeanings(family, strip, clip, remarks) : [];
  for (const [key, { spec, value }] of clip.leaves) {
    const address = `${strip.root}/${key}`;
    if (family.parameters.has(address)) meanings.push([address, meaningOf(spec, value)]);
    else if (value !== spec.initial && !/^(geq\/|preamp\/hp(f|slope))/.test(key))
      remarks.push(`${strip.short} has no ${key === 'eq/mode' ? 'graphic EQ' : spec.label}.`);
  }
  // Parametric bands would go unheard behind a graphic EQ.
  if (clip.block === 'eq' && !clip.leaves.has('eq/mode') && family.nodes.has(`${strip.root}/geq`))
    meanings.push([`${strip.root}/eq/mode`, 'PEQ']);
  if (
    clip.block === 'eq' &&
    !clip.leaves.has('preamp/hpf') &&
    family.parameters.has(`${strip.root}/preamp/hpf`)
  )
    remarks.push('The low cut is unchanged.');
  const changes = meanings.flatMap(([address, meaning]): Write[] => {
    const spec = family.parameters.get(address)?.spec;
    const value = spec && wireOf(spec, meaning);
    if (spec && value === undefined)
      remarks.push(`The ${spec.label} is unchanged: that choice is missing here.`);
    return value === undefined ? [] : [[address, value]];
  });
  return { changes, remarks };
}
