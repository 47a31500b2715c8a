// The order in which many changes reach a desk, and what its stereo links add to them.
import type { Family, Parameter } from '../desk/family.ts';
import { headampOf } from '../desk/headamps.ts';
import { mirroredAddresses, stripsOfLink } from '../desk/links.ts';
import type { Read, WireValue } from '../desk/spec.ts';

export type Wanted = ReadonlyMap<string, WireValue>;

/**
 * Each is confirmed before the next begins. Routing precedes linking, because linking copies gain and 48 V to
 * whichever headamp feeds the right strip at that moment.
 */
export const SETUP_STAGES = ['close', 'routing', 'link options', 'links'] as const;
export const VALUE_STAGES = ['close', 'meaning', 'values', 'phantom', 'open'] as const;
export type Stage = (typeof SETUP_STAGES | typeof VALUE_STAGES)[number];

/** The value at which a switch silences something; undefined for any other parameter. */
function closedAt(family: Family, { address, key, spec }: Parameter): number | undefined {
  if (family.muteGroups.includes(address)) return 1;
  return (spec.kind === 'toggle' && spec.inverted) || /^mix\/\d\d\/on$/.test(key) ? 0 : undefined;
}

/** Sources, input blocks, user routing and outputs. */
export const ROUTING = /^(\/config)?\/(routing|userrout|outputs)\/|\/config\/(source|insrc|rtnsrc)$|\/rtnsw$/;

// The first match decides.
const RULES: readonly (readonly [RegExp, Stage])[] = [
  [/^\/config\/linkcfg\//, 'link options'],
  [/^\/config\/\w+link\//, 'links'],
  [ROUTING, 'routing'],
  [/\/(type|mode)$/, 'meaning'],
  [/\/phantom$/, 'phantom'],
];

export function stageOf(family: Family, parameter: Parameter, value: WireValue): Stage {
  const closed = closedAt(family, parameter);
  if (closed !== undefined) return value === closed ? 'close' : 'open';
  return RULES.find(([pattern]) => pattern.test(parameter.address))?.[1] ?? 'values';
}

export function mirrorsOf(family: Family, address: string, read: Read): string[] {
  const parameter = family.parameters.get(address);
  return parameter ? mirroredAddresses(family, parameter, read) : [];
}

/** All that linking may alter on one strip: its own values, its headamp's and the sends into it. */
export function reachOf(family: Family, root: string, read: Read): string[] {
  const strip = family.strips.get(root);
  const headamp = strip && headampOf(family, strip, read);
  const own = [...family.nodes.values()]
    .filter(({ leaves: [first] }) => first && (first.root === root || first.root === headamp))
    .flatMap(({ leaves }) => leaves.map(({ address }) => address));
  const sends = [...family.strips.values()]
    .flatMap((each) => each.sends.filter(({ target }) => target === root))
    .flatMap(({ level, on, pan }) => [level, on, pan]);
  return [...own, ...sends].filter((address) => address !== undefined);
}

/** The values that the desk will change by itself, through stereo links, beyond those that are wanted. */
export function sideEffectsOf(family: Family, wanted: Wanted, read: Read): Map<string, WireValue> {
  const after: Read = (address) => wanted.get(address) ?? read(address);
  const effects = new Map<string, WireValue>();
  const spread = (address: string): void => {
    const value = after(address);
    if (value === undefined) return;
    for (const other of mirrorsOf(family, address, after)) effects.set(other, value);
  };
  for (const [address, value] of wanted) {
    const [left] = value === 1 && address.startsWith('/config/') ? stripsOfLink(family, address) : [];
    if (left) reachOf(family, left.root, after).forEach(spread);
  }
  for (const address of wanted.keys()) spread(address);
  return new Map([...effects].filter(([address, value]) => !wanted.has(address) && read(address) !== value));
}
