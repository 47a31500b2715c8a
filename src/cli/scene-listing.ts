// What `scene show` and `scene diff` print.
import {
  differences,
  keptValues,
  titleWords,
  unmodelledDifferences,
  valueWords,
} from '../desk/files/differences.ts';
import { placePreset } from '../desk/files/preset.ts';
import {
  describeFile,
  quoteName,
  readerOf,
  type FileValue,
  type SceneFile,
} from '../desk/files/scene-file.ts';
import type { Read } from '../desk/spec.ts';

/** More than this on one side only means two kinds of file, and a list would bury the differences. */
const MOST_ONE_SIDED = 40;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const setting = (file: SceneFile, { parameter, value }: FileValue): string =>
  `${titleWords(file.family, parameter, readerOf(file))}: ${valueWords(parameter.spec, value)}`;

export function listing(file: SceneFile): string[] {
  const { name, title, strip, values, unmodelled } = file;
  const kind = `${describeFile(file)}${title ? ` "${title}"` : ''}${strip ? `, shown on ${strip.label}` : ''}`;
  return [
    `${name}: ${kind}, with ${counted(values.size, 'value')} and ${counted(unmodelled.length, 'unmodelled line')}`,
    ...[...values].map(([address, entry]) => `${address.padEnd(30)} ${setting(file, entry)}`),
    ...unmodelled.map(({ path, text }) => `${path.padEnd(30)} Unmodelled: ${keptValues(text)}`),
  ];
}

/** A preset goes where the other file has its strip, and its headamp with it. */
function comparable(file: SceneFile, other: SceneFile): SceneFile {
  if (!file.strip) return file;
  const read: Read = (address) =>
    (other.strip ? undefined : readerOf(other)(address)) ?? file.family.parameters.get(address)?.spec.initial;
  return { ...file, values: placePreset(file, file.strip, read).values };
}

function onlyIn(file: SceneFile, other: SceneFile): string[] {
  const paths = new Set(other.unmodelled.map(({ path }) => path));
  const values = [...file.values].filter(([address]) => !other.values.has(address));
  const lines = file.unmodelled.filter(({ path }) => !paths.has(path));
  const count = values.length + lines.length;
  if (count === 0) return [];
  const sum = `Only in ${quoteName(file.name)}: ${counted(values.length, 'value')} and ${counted(lines.length, 'unmodelled line')}.`;
  if (count > MOST_ONE_SIDED) return [sum];
  return [
    sum,
    ...values.map(([, entry]) => `  ${setting(file, entry)}`),
    ...lines.map(({ text }) => `  ${text}`),
  ];
}

export function comparison(first: SceneFile, second: SceneFile): string[] {
  const [before, after] = [comparable(first, second), comparable(second, first)];
  const changes = differences(before.family, before, after).map(({ words }) => words);
  const lines = unmodelledDifferences(before, after).map(
    ({ path, from, to }) => `  ${path}: ${from} to ${to}`,
  );
  const oneSided = [...onlyIn(before, after), ...onlyIn(after, before)];
  if (changes.length + lines.length === 0)
    return [oneSided.length > 0 ? 'No differences in what both files hold.' : 'No differences.', ...oneSided];
  const heading = `${counted(lines.length, 'unmodelled line')} ${lines.length === 1 ? 'differs' : 'differ'}:`;
  return [...changes, ...(lines.length > 0 ? [heading, ...lines] : []), ...oneSided];
}
