import type { Family, Strip } from './family.ts';
import type { Read } from './spec.ts';

/** The root of the headamp that really feeds a strip; undefined when there is none, or the routing is unread. */
export const headampOf = (family: Family, strip: Strip, read: Read): string | undefined =>
  family.inputOf(strip, read)?.headamp;

/** Every strip that a headamp feeds. Its gain and 48 V reach them all. */
export const stripsOnHeadamp = (family: Family, headamp: string, read: Read): Strip[] =>
  [...family.strips.values()].filter((strip) => headampOf(family, strip, read) === headamp);

/** Where a strip comes from, in one line: "AES50-A 5, headamp 036". */
export function describeInput(family: Family, strip: Strip, read: Read): string | undefined {
  const input = family.inputOf(strip, read);
  return input?.headamp
    ? `${input.source}, ${family.rootLabels.get(input.headamp)?.toLowerCase()}`
    : input?.source;
}
