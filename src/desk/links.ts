import type { Family, Parameter, Strip } from './family.ts';
import { headampOf, stripsOnHeadamp } from './headamps.ts';
import type { Read } from './spec.ts';

/** The other side of a stereo pair, while its link is on. */
export function partnerOf(family: Family, strip: Strip, read: Read): Strip | undefined {
  const { link } = strip;
  if (!link || read(link.address) !== 1) return undefined;
  return family.strips.get(link.left === strip.root ? link.right : link.left);
}

type Rule = 'never' | 'always' | 'input' | 'eq' | 'dyn' | 'fdrmute';

// The first match decides. Sources disagree on colour, insert and groups, so the relay re-reads a partner.
const RULES: readonly (readonly [RegExp, Rule])[] = [
  [/^config\/color$/, 'always'],
  [/^config\/|pan$|keysrc$|^automix\//, 'never'],
  [/^mix\/\d\d\//, 'always'],
  [/^(preamp|delay)\//, 'input'],
  [/^g?eq\//, 'eq'],
  [/^(gate|dyn)\/|^insert\/(on|pos)$/, 'dyn'],
  [/^(mix|grp)\//, 'fdrmute'],
];

const ruleOf = (key: string): Rule => RULES.find(([pattern]) => pattern.test(key))?.[1] ?? 'never';

/** Whether a linked pair shares the leaf with this key, under the desk's `linkcfg`. */
export function isShared(family: Family, key: string, read: Read): boolean {
  const rule = ruleOf(key);
  if (rule === 'never' || rule === 'always') return rule === 'always';
  return read(rule === 'input' ? family.inputLink : `/config/linkcfg/${rule}`) === 1;
}

/** The same leaf of a strip's send to the other half of a linked pair of mixes. */
function twinSend(family: Family, strip: Strip, address: string, read: Read): string | undefined {
  const level = `${address.slice(0, address.lastIndexOf('/'))}/level`;
  const send = strip.sends.find((each) => each.level === level);
  const target = send && family.strips.get(send.target);
  const other = target && partnerOf(family, target, read);
  const twin = other && strip.sends.find((each) => each.target === other.root);
  return twin && !address.endsWith('/pan')
    ? twin.level.replace(/level$/, address.split('/').pop() ?? '')
    : undefined;
}

function candidates(family: Family, parameter: Parameter, read: Read): (string | undefined)[] {
  const { root, key, address } = parameter;
  const strip = family.strips.get(root);
  if (strip) {
    const partner = isShared(family, key, read) ? partnerOf(family, strip, read) : undefined;
    const twin = twinSend(family, strip, address, read);
    return [twin, ...[address, twin].map((each) => partner && each?.replace(root, partner.root))];
  }
  if (key.startsWith('solosw/')) {
    const soloed = [...family.strips.values()].find(({ solo }) => solo === address);
    return [soloed && partnerOf(family, soloed, read)?.solo];
  }
  if (!root.startsWith('/headamp/') || read(family.inputLink) !== 1) return [];
  return stripsOnHeadamp(family, root, read).map((fed) => {
    const partner = partnerOf(family, fed, read);
    const headamp = partner && headampOf(family, partner, read);
    return headamp && `${headamp}/${key}`;
  });
}

/** The other addresses that the desk itself sets to the same value, because of stereo links. */
export function mirroredAddresses(family: Family, parameter: Parameter, read: Read): string[] {
  return [...new Set(candidates(family, parameter, read))].filter(
    (each): each is string => each !== undefined && each !== parameter.address && family.parameters.has(each),
  );
}

/** The two strips that a link switch joins, left first; empty for any other address. */
export const stripsOfLink = (family: Family, address: string): Strip[] =>
  [...family.strips.values()].filter(({ link }) => link?.address === address);
