import { typed } from './effects/typed.ts';
import type { Family, Parameter, Strip } from './family.ts';
import { stripsOnHeadamp } from './headamps.ts';
import type { Read } from './spec.ts';

export const capitalised = (phrase: string): string => phrase.charAt(0).toUpperCase() + phrase.slice(1);

/** "Channel 3 Vocal", or with `short` "Ch 3 Vocal". A name that only repeats the label is left out. */
export function stripTitle(strip: Strip, read: Read, short = false): string {
  const name = nameOf(strip, read);
  const label = short ? strip.short : strip.label;
  return name === '' || name === label ? label : `${label} ${name}`;
}

const nameOf = (strip: Strip, read: Read): string => String(read(strip.name) ?? '').trim();

/** The name of a strip or a pair: "Keys L" and "Keys R" are "Keys". */
export function sharedName(left: Strip, right: Strip | undefined, read: Read): string {
  const names = [left, right].flatMap((strip) => (strip && nameOf(strip, read)) || []);
  const [first, second] = names.map((name) => name.replace(/[\s._-]+(l|r|left|right)$/i, ''));
  return second !== undefined && first === second ? second : names.join(' / ');
}

/** The full name of a parameter, "Channel 3 Vocal low cut frequency", or with `short` "Ch 3 Vocal low cut". */
export function parameterTitle(family: Family, parameter: Parameter, read: Read, short = false): string {
  const { root, key, address, spec } = parameter;
  if (key.startsWith('solosw/')) {
    const soloed = [...family.strips.values()].find(({ solo }) => solo === address);
    if (soloed) return `${stripTitle(soloed, read, short)} solo`;
  }
  const label = (short && spec.brief) || typed(parameter, read).label;
  const strip = family.strips.get(root);
  if (!strip) return capitalised(`${family.rootLabels.get(root) ?? ''} ${label}`.trim());
  const send = strip.sends.find(({ level }) => level === `${parameter.node.path}/level`);
  const target = send && family.strips.get(send.target);
  const phrase = target ? `send to ${stripTitle(target, read, short)} ${spec.label}` : label;
  return `${stripTitle(strip, read, short)} ${phrase}`;
}

/** The title for a question or a list of changes. A headamp is named with the strips that it feeds. */
export function titleInContext(family: Family, parameter: Parameter, read: Read, short = false): string {
  const title = parameterTitle(family, parameter, read, short);
  const fed = parameter.root.startsWith('/headamp/') ? stripsOnHeadamp(family, parameter.root, read) : [];
  return fed.length > 0
    ? `${title} (${fed.map((strip) => stripTitle(strip, read, true)).join(', ')})`
    : title;
}
