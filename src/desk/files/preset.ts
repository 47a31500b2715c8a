import type { Family, Parameter, Strip } from '../family.ts';
import { headampOf } from '../headamps.ts';
import { stripTitle } from '../names.ts';
import type { Read } from '../spec.ts';
import { printToken, readToken } from '../tokens.ts';
import { formatValue } from '../values.ts';
import type { FileValue, SceneFile } from './scene-file.ts';

export interface PlacedPreset {
  /** By the addresses of the chosen strip and its headamp. */
  readonly values: ReadonlyMap<string, FileValue>;
  /** A sentence for each part of the preset that the strip cannot take. */
  readonly lacking: readonly string[];
}

const isHeadamp = ({ root }: Parameter): boolean => root.startsWith('/headamp/');

/** "gate" for any of a gate's leaves, where the strip has no gate at all. */
function partOf(family: Family, strip: Strip, parameter: Parameter): string {
  const { node, root, label, spec } = parameter;
  const hasNode = family.nodes.has(strip.root + node.path.slice(root.length));
  return (!hasNode && label.slice(0, label.length - spec.label.length).trim()) || label;
}

/** A channel preset on a chosen strip. `read` is the desk, whose routing says which headamp feeds that strip. */
export function placePreset(file: SceneFile, strip: Strip, read: Read): PlacedPreset {
  const { family } = file;
  const title = stripTitle(strip, read, true);
  const headamp = headampOf(family, strip, read);
  const values = new Map<string, FileValue>();
  const absent = new Set<string>();
  const lacking = new Set<string>();
  const sendKind = (from: Strip | undefined): unknown =>
    family.strips.get(from?.sends[0]?.target ?? '')?.kind;
  for (const entry of file.values.values()) {
    const { key, label, spec } = entry.parameter;
    const parameter = family.parameters.get(`${isHeadamp(entry.parameter) ? headamp : strip.root}/${key}`);
    // A channel's first send feeds a bus and a bus's feeds a matrix: the same path, but another thing.
    if (/^mix\/\d/.test(key) && sendKind(strip) !== sendKind(file.strip)) absent.add('such sends');
    else if (isHeadamp(entry.parameter) && !headamp) absent.add('headamp');
    else if (!parameter)
      absent.add(isHeadamp(entry.parameter) ? label : partOf(family, strip, entry.parameter));
    else {
      const held = readToken(parameter.spec, printToken(spec, entry.value));
      if (held.ok) values.set(parameter.address, { ...entry, ...held.value, parameter });
      else lacking.add(`${title} ${label} cannot be ${formatValue(spec, entry.value)}.`);
    }
  }
  return { values, lacking: [...[...absent].map((part) => `${title} has no ${part}.`), ...lacking] };
}
