// Differences, sorted into what a person ticks: a block of a strip.
import type { Family, Parameter, Strip } from '../../desk/family.ts';
import type { Difference as Worded } from '../../desk/files/differences.ts';
import { headampOf } from '../../desk/headamps.ts';
import { stripTitle } from '../../desk/names.ts';
import type { Read } from '../../desk/spec.ts';
import { ROUTING } from '../../store/apply-order.ts';

export type Difference = Omit<Worded, 'words'>;

export interface Block {
  readonly label: string;
  /** Never ticked by default, nor along with a strip or with "All". */
  readonly isGuarded?: boolean;
}

const OTHER: Block = { label: 'Other' };

// The first match decides.
const BLOCKS: readonly (Block & { readonly pattern: RegExp })[] = [
  { label: '48 V', pattern: /\/phantom$/, isGuarded: true },
  { label: 'Preamp gain', pattern: /^\/headamp\/|\/preamp\/(rtn)?trim$/, isGuarded: true },
  { label: 'Routing', pattern: ROUTING, isGuarded: true },
  // Someone may be wearing the headphones, or talking to one wedge.
  { label: 'Monitor and talkback', pattern: /^\/config\/(solo|talk)\//, isGuarded: true },
  // Solos, talk keys, the RTA's source and snapshot names: no part of a mix, but a dump of a desk holds them.
  { label: 'Desk state', pattern: /^\/-/, isGuarded: true },
  // An effect's type and parameters are one tick: neither means anything without the other.
  { label: 'Effect', pattern: /^\/fx\/\d\/(type|par)/ },
  { label: 'Effect source', pattern: /^\/fx\// },
  { label: 'Stereo links', pattern: /^\/config\/(\w+link|linkcfg)\// },
  { label: 'Name and colour', pattern: /.\/config\// },
  { label: 'Input', pattern: /\/(preamp|delay)\// },
  { label: 'Gate', pattern: /\/gate\// },
  { label: 'Compressor', pattern: /\/dyn\// },
  { label: 'Insert', pattern: /\/insert\// },
  { label: 'EQ', pattern: /\/g?eq\// },
  { label: 'Sends', pattern: /\/mix\/\d\d\// },
  { label: 'Fader', pattern: /\/fader$/ },
  { label: 'Mute', pattern: /\/(mix|dca\/\d)\/on$|^\/config\/mute\// },
  { label: 'Pan and main', pattern: /\/mix\// },
  { label: 'Groups', pattern: /\/(grp|automix)\// },
];
const IN_ORDER: readonly Block[] = [...BLOCKS, OTHER];

export interface Part {
  /** What a tick is kept under. It does not depend on the desk's state. */
  readonly id: string;
  readonly block: Block;
  /** The strip or other unit that the values belong to. */
  readonly root: string;
}

export interface ChangedPart extends Part {
  readonly differences: Difference[];
}

export interface Group {
  readonly id: string;
  readonly title: string;
  readonly strip: Strip | undefined;
  readonly parts: ChangedPart[];
}

const known = new WeakMap<Parameter, Part>();

export function partOf(parameter: Parameter): Part {
  let part = known.get(parameter);
  if (!part) {
    const { address, root } = parameter;
    const block = BLOCKS.find(({ pattern }) => pattern.test(address)) ?? OTHER;
    known.set(parameter, (part = { id: `${root} ${block.label}`, block, root }));
  }
  return part;
}

export const partsOf = (family: Family): Part[] => [
  ...new Map([...family.parameters.values()].map(partOf).map((part) => [part.id, part])).values(),
];

export const countOf = (parts: readonly ChangedPart[]): number =>
  parts.reduce((sum, { differences }) => sum + differences.length, 0);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** By strip, in the desk's order. A headamp is listed under the first strip that it feeds. */
export function groupsOf(family: Family, differences: readonly Difference[], read: Read): Group[] {
  const parts = new Map<string, ChangedPart>();
  for (const difference of differences) {
    const part = partOf(difference.parameter);
    const changed = parts.get(part.id) ?? { ...part, differences: [] };
    parts.set(part.id, changed);
    changed.differences.push(difference);
  }
  const groups = new Map<string, Group>();
  const add = (id: string, title: string, strip?: Strip): Group => {
    const group = groups.get(id) ?? { id, title, strip, parts: [] };
    groups.set(id, group);
    return group;
  };
  add('/config', 'Desk settings');
  const fedBy = new Map<string | undefined, Group>();
  for (const strip of family.strips.values()) {
    const group = add(strip.root, stripTitle(strip, read, true), strip);
    const headamp = headampOf(family, strip, read);
    if (!fedBy.has(headamp)) fedBy.set(headamp, group);
  }
  const rank = ({ block }: Part): number => IN_ORDER.indexOf(block) + (block.isGuarded ? IN_ORDER.length : 0);
  for (const part of [...parts.values()].sort((a, b) => rank(a) - rank(b))) {
    const { root } = part;
    const group =
      fedBy.get(root) ??
      (root.startsWith('/headamp/')
        ? add('/headamp', 'Headamps that feed no strip')
        : add(root, family.rootLabels.get(root) ?? root));
    group.parts.push(part);
  }
  return [...groups.values()].filter((group) => group.parts.length > 0);
}

/** The same parts by block, across all strips. */
export function blocksOf(groups: readonly Group[]): { block: Block; parts: ChangedPart[] }[] {
  const all = groups.flatMap(({ parts }) => parts);
  return IN_ORDER.map((block) => ({ block, parts: all.filter((part) => part.block === block) }))
    .filter(({ parts }) => parts.length > 0)
    .sort((a, b) => Number(a.block.isGuarded ?? false) - Number(b.block.isGuarded ?? false));
}
