import { governedBy, specOf, typed } from '../effects/typed.ts';
import type { Family, Parameter } from '../family.ts';
import { titleInContext } from '../names.ts';
import { splitTokens } from '../node-text.ts';
import type { Read, Spec, WireValue } from '../spec.ts';
import { printToken } from '../tokens.ts';
import { formatValue } from '../values.ts';
import { readerOf, type SceneFile } from './scene-file.ts';

/** A desk, or a file, or a preset that has been placed. */
export type Side = Read | Pick<SceneFile, 'values'>;

export interface Difference {
  readonly parameter: Parameter;
  readonly from: WireValue;
  readonly to: WireValue;
  /** A parameter of an effect that was not there before, so `from` is only its default. */
  readonly isNew?: boolean;
  /** "Ch 3 Vocal low cut: 89 Hz to 121 Hz". */
  readonly words: string;
}

export interface LineDifference {
  readonly path: string;
  /** What follows the path, on each side. */
  readonly from: string;
  readonly to: string;
}

/** Text cannot tell steps that print alike apart, so a file never claims that they differ. */
export const printsAlike = (spec: Spec, one: WireValue, other: WireValue): boolean =>
  one === other || printToken(spec, one) === printToken(spec, other);

/** A value for a sentence, where a bare name or an empty one would not stand out. */
export const valueWords = (spec: Spec, value: WireValue): string =>
  typeof value === 'string' ? `"${value}"` : formatValue(spec, value);

/** "Ch 3 Vocal low cut". A name is not repeated in its own title. */
export const titleWords = (family: Family, parameter: Parameter, read: Read): string =>
  (governedBy(family, parameter.address).length > 0 && family.rootLabels.get(parameter.root)) ||
  titleInContext(family, parameter, (address) => (address === parameter.address ? '' : read(address)), true);

const readOf = (side: Side): Read => (typeof side === 'function' ? side : readerOf(side));

/** What both sides hold and hold differently, in the table's order. Strips go by their names before. */
export function differences(family: Family, before: Side, after: Side): Difference[] {
  const [readBefore, readAfter] = [readOf(before), readOf(after)];
  const context: Read = (address) => readBefore(address) ?? readAfter(address);
  const found: Difference[] = [];
  for (const row of family.parameters.values()) {
    if (!specOf(row, readAfter)) continue;
    const parameter = typed(row, readAfter);
    const { address, spec } = parameter;
    const [from, to] = [readBefore(address), readAfter(address)];
    const type = row.spec.follows?.type;
    if (type && readBefore(type) !== readAfter(type)) {
      if (to === undefined || readBefore(type) === undefined) continue;
      const words = `${titleWords(family, parameter, context)}: ${valueWords(spec, to)}`;
      found.push({ parameter, from: spec.initial, to, isNew: true, words });
      continue;
    }
    if (from === undefined || to === undefined || printsAlike(spec, from, to)) continue;
    const words = `${titleWords(family, parameter, context)}: ${valueWords(spec, from)} to ${valueWords(spec, to)}`;
    found.push({ parameter, from, to, words });
  }
  return found;
}

/** A kept line without its path and padding. */
export const keptValues = (text: string): string => splitTokens(text).slice(1).join(' ');

/** The unmodelled lines that both files have, with other tokens. */
export function unmodelledDifferences(
  before: Pick<SceneFile, 'unmodelled'>,
  after: Pick<SceneFile, 'unmodelled'>,
): LineDifference[] {
  const earlier = new Map(before.unmodelled.map(({ path, text }) => [path, keptValues(text)]));
  return after.unmodelled.flatMap(({ path, text }) => {
    const [from, to] = [earlier.get(path), keptValues(text)];
    return from === undefined || from === to ? [] : [{ path, from, to }];
  });
}
