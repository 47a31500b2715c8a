import type { DeskNode, Family, Parameter, Strip, StripKind } from './family.ts';
import type { Spec } from './spec.ts';

type Leaves = readonly (readonly [leaf: string, spec: Spec])[];

/** A node before it is given a root. */
export interface NodeRow {
  readonly path: string;
  /** Stands before each leaf's label: "gate", "EQ band 1". */
  readonly title: string;
  readonly leaves: Leaves;
  readonly hasText: boolean;
}

/** A root with its nodes. Roots that are not strips carry a label. */
export interface RootRow {
  readonly root: string;
  readonly label?: string;
  readonly nodes: readonly NodeRow[];
}

/** Leaves named by numbers come as a list, since an object would reorder them. */
export function node(path: string, title: string, leaves: Readonly<Record<string, Spec>> | Leaves): NodeRow {
  return { path, title, leaves: Array.isArray(leaves) ? leaves : Object.entries(leaves), hasText: true };
}

export const leafByLeaf = (row: NodeRow): NodeRow => ({ ...row, hasText: false });

/** `make(1)` to `make(count)`. */
export const times = <T>(count: number, make: (number: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index + 1));

export const twoDigits = (number: number): string => String(number).padStart(2, '0');

const join = (separator: string, ...parts: string[]): string => parts.filter(Boolean).join(separator);

export function buildTable(rows: readonly RootRow[]): Pick<Family, 'nodes' | 'parameters' | 'rootLabels'> {
  const nodes = new Map<string, DeskNode>();
  const parameters = new Map<string, Parameter>();
  const rootLabels = new Map<string, string>();
  for (const { root, label, nodes: nodeRows } of rows) {
    if (label) rootLabels.set(root, label);
    for (const row of nodeRows) {
      const leaves: Parameter[] = [];
      const built = { path: join('/', root, row.path), leaves, hasText: row.hasText };
      nodes.set(built.path, built);
      for (const [leaf, spec] of row.leaves) {
        const key = join('/', row.path, leaf);
        const address = `${root}/${key}`;
        const parameter = { address, root, key, label: join(' ', row.title, spec.label), spec, node: built };
        leaves.push(parameter);
        parameters.set(address, parameter);
      }
    }
  }
  return { nodes, parameters, rootLabels };
}

/** What a family says about a strip. The addresses that follow from its nodes are filled in. */
export type StripRow = RootRow &
  Pick<Strip, 'kind' | 'number' | 'label' | 'short' | 'id' | 'link'> &
  Partial<Pick<Strip, 'stereo' | 'sends'>> & { readonly soloNumber: number };

export function buildStrip({ nodes, soloNumber, stereo = false, sends = [], ...row }: StripRow): Strip {
  const { root } = row;
  const mix = nodes.find(({ leaves }) => leaves.some(([leaf]) => leaf === 'fader'));
  const mixPath = join('/', root, mix?.path ?? '');
  return {
    ...row,
    stereo,
    sends,
    name: `${root}/config/name`,
    color: `${root}/config/color`,
    fader: `${mixPath}/fader`,
    on: `${mixPath}/on`,
    solo: `/-stat/solosw/${twoDigits(soloNumber)}`,
    pan: mix?.leaves.some(([leaf]) => leaf === 'pan') ? `${mixPath}/pan` : undefined,
    bands: nodes.filter(({ path }) => /^eq\/\d$/.test(path)).map(({ path }) => `${root}/${path}`),
  };
}

export const stripsOfKind = (strips: readonly Strip[], kinds: readonly StripKind[]): Strip[] =>
  strips.filter(({ kind }) => kinds.includes(kind));
