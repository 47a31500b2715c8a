import type { Family, Parameter, Strip } from '../../desk/family.ts';
import { headampOf } from '../../desk/headamps.ts';
import type { Read } from '../../desk/spec.ts';

export interface Match<T> {
  readonly found: T;
  readonly exact: boolean;
}

export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/\s+|(?<=\p{L})-/u)
    .filter(Boolean);

/** Whether each typed word begins a word of the name, in order. A number must be whole. */
export function begins(typed: readonly string[], name: readonly string[]): boolean {
  let from = 0;
  return typed.every((word) => {
    const fits = (each: string): boolean => (/^\d+$/.test(word) ? each === word : each.startsWith(word));
    from = name.findIndex((each, index) => index >= from && fits(each)) + 1;
    return from > 0;
  });
}

/** By number, label or name; exact matches first. A bare number is a channel. */
export function stripsCalled(family: Family, text: string, read: Read): Match<Strip>[] {
  const typed = wordsOf(text);
  const joined = typed.join('').replace(/(?<!\d)0+(?=\d)/, '');
  const strips = [...family.strips.values()];
  if (/^\d+$/.test(joined)) {
    const channel = strips.find(({ kind, number }) => kind === 'channel' && String(number) === joined);
    return channel && typed.length === 1 ? [{ found: channel, exact: true }] : [];
  }
  // "ch 1 0" is a level for channel 1, and never channel 10.
  const splitsNumber = /\d \d/.test(typed.join(' '));
  const matches = strips.flatMap((found): Match<Strip>[] => {
    const name = wordsOf(String(read(found.name) ?? ''));
    const isLabel = [found.label, found.short].some((label) => wordsOf(label).join('') === joined);
    const exact = (isLabel && !splitsNumber) || name.join(' ') === typed.join(' ');
    return typed.length > 0 && (exact || begins(typed, name)) ? [{ found, exact }] : [];
  });
  return matches.sort((one, other) => Number(other.exact) - Number(one.exact));
}

const ALIASES = new Map(
  Object.entries({
    hpf: 'low cut',
    lowcut: 'low cut',
    locut: 'low cut',
    comp: 'compressor',
    dyn: 'compressor',
    thr: 'threshold',
    freq: 'frequency',
    f: 'frequency',
    fader: 'level',
    volume: 'level',
    phantom: '48 v',
    '48v': '48 v',
    color: 'colour',
  }),
);

/** "EQ band 2 gain" is also "eq 2 gain". */
const phraseOf = (text: string): string[] =>
  wordsOf(text)
    .flatMap((word) => (ALIASES.get(word) ?? word).split(' '))
    .filter((word) => word !== 'band');

/** A strip's own parameters and its headamp's. Sends are reached with "to". */
export function parametersOf(family: Family, strip: Strip, read: Read): Parameter[] {
  const roots = [strip.root, headampOf(family, strip, read)];
  const sends = new Set(strip.sends.map(({ level }) => family.parameters.get(level)?.node));
  return [...family.nodes.values()]
    .filter((node) => roots.includes(node.leaves[0]?.root ?? '') && !sends.has(node))
    .flatMap(({ leaves }) => leaves.filter(({ spec }) => !spec.readOnly));
}

/** Those with exactly this label if there are any, or else all whose label the words begin. */
export function parametersCalled(parameters: readonly Parameter[], text: string): Parameter[] {
  const typed = phraseOf(text);
  const exact = parameters.filter(({ label, spec }) =>
    [label, spec.brief ?? label].some((each) => phraseOf(each).join() === typed.join()),
  );
  if (exact.length > 0 || typed.length === 0) return exact;
  return parameters.filter(({ label }) => begins(typed, phraseOf(label)));
}
