// What one line of a file means to one family.
import '../effects/load.ts';
import { specOf, typed } from '../effects/typed.ts';
import { type Read } from '../spec.ts';
import type { Family, Parameter } from '../family.ts';
import { leavesAt, type Field } from '../node-text.ts';
import { accept, quote, refuse, type Parsed } from '../parsed.ts';
import { readToken } from '../tokens.ts';
import { sceneNodes } from './layout.ts';

export type LineReading =
  /** The fields are in the order of the tokens. `spare` is how many more tokens than leaves the line has. */
  | { readonly kind: 'modelled'; readonly fields: readonly Field[]; readonly spare: number }
  /** `known` says that the family is known to have this path. */
  | { readonly kind: 'kept'; readonly known: boolean }
  | { readonly kind: 'bad'; readonly known: boolean; readonly reason: string };

/** Fields that some layouts lack in mid-line. Where two readings fit, the earlier one is taken. */
const OMISSIONS = [['dyn/mix'], ['dyn/keysrc'], ['dyn/keysrc', 'dyn/mix'], ['insert/pos']];

function readFields(leaves: readonly Parameter[], tokens: readonly string[]): Parsed<Field[]> {
  const fields: Field[] = [];
  for (const [index, parameter] of leaves.entries()) {
    const token = tokens[index];
    if (token === undefined) break;
    const read = readToken(parameter.spec, token);
    if (!read.ok) return refuse(`${parameter.label}: ${read.reason}`);
    fields.push({ parameter, token, ...read.value });
  }
  return accept(fields);
}

function readLayout(leaves: readonly Parameter[], tokens: readonly string[]): Parsed<Field[]> {
  const plain = readFields(leaves, tokens);
  if (plain.ok || tokens.length >= leaves.length) return plain;
  const older = OMISSIONS.map((keys) => leaves.filter(({ key }) => !keys.includes(key)))
    .filter(({ length }) => length === tokens.length)
    .map((layout) => readFields(layout, tokens));
  return older.find(({ ok }) => ok) ?? plain;
}

/** Spare fields may be newer firmware's, but not those that show that a line or half a name would be lost. */
function lossIn(leaves: readonly Parameter[], tokens: readonly string[]): string | undefined {
  const spare = tokens.slice(leaves.length);
  const path = spare.find((token) => /^\/[a-z-]/.test(token));
  if (path) return `runs on into ${quote(path)}, which needs a line of its own`;
  const isBareName = leaves.at(-1)?.spec.kind === 'text' && !tokens[leaves.length - 1]?.startsWith('"');
  return isBareName && spare.length > 0 ? 'has a name of several words, which needs quotes' : undefined;
}

const topOf = (path: string): string => path.split('/')[1] ?? '';
const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

/** Whether one slip of a finger, a letter wrong, missing, added or swapped, makes one word of the other. */
function isSlip(typed: string, meant: string): boolean {
  let [a, b] = [typed.toLowerCase(), meant.toLowerCase()];
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return Math.max(a.length, b.length) <= 1 || (a.length === 2 && b === `${a[1]}${a[0]}`);
}

/** Makes the reader of one family's lines. `types` gives the file's own effect types. */
export function lineReader(
  family: Family,
  types: Read = () => undefined,
): (path: string, tokens: readonly string[]) => LineReading {
  const nodes = sceneNodes(family);
  const tops = [...new Set([...nodes.keys()].map(topOf))];
  const settings = [...nodes.keys()].filter((path) => topOf(path) === 'config');

  // New firmware adds settings and whole sections, so only there can an unknown path be meant.
  function isMistyped(path: string): boolean {
    const top = topOf(path);
    if (top.startsWith('-')) return false;
    if (top !== 'config') return tops.some((each) => isSlip(top, each));
    return family.nodes.has(parentOf(path)) || settings.some((each) => isSlip(path, each));
  }

  function readUnmodelled(path: string, tokens: readonly string[]): LineReading {
    const parent = parentOf(path);
    const known = nodes.has(path) || (nodes.has(parent) && !family.nodes.has(parent));
    if (!known && (!/^(\/[\w.+-]+)+$/.test(path) || isMistyped(path)))
      return { kind: 'bad', known, reason: `an ${family.name} has no ${quote(path)}` };
    if (tokens.length === 0) return { kind: 'bad', known, reason: `${quote(path)} has no values` };
    const open = tokens.find((token) => token.startsWith('"') && !/^".*"$/s.test(token));
    if (open) return { kind: 'bad', known, reason: `${quote(open.slice(1))} has no closing quote` };
    return { kind: 'kept', known };
  }

  /** Without a type the numbers have no meaning, and past the effect's last parameter they need none. */
  function readEffect(path: string, leaves: readonly Parameter[], tokens: readonly string[]): LineReading {
    const used = leaves.filter((leaf) => specOf(leaf, types)).map((leaf) => typed(leaf, types));
    if (used.length === 0) return { kind: 'kept', known: true };
    const fields = readFields(used, tokens);
    return fields.ok
      ? { kind: 'modelled', fields: fields.value, spare: tokens.length - leaves.length }
      : { kind: 'bad', known: true, reason: `${path} ${fields.reason}` };
  }

  return (path, tokens) => {
    const leaves = leavesAt(family, path);
    if (!leaves) return readUnmodelled(path, tokens);
    if (tokens.length === 0) return { kind: 'bad', known: true, reason: `${quote(path)} has no values` };
    const loss = lossIn(leaves, tokens);
    if (loss) return { kind: 'bad', known: true, reason: `${path} ${loss}` };
    // A leaf never gains fields, and "20 kHz" must not be read as 20.
    if (tokens.length > 1 && !family.nodes.has(path))
      return { kind: 'bad', known: true, reason: `${path} takes one value, not ${quote(tokens.join(' '))}` };
    if (leaves[0]?.spec.follows) return readEffect(path, leaves, tokens);
    // Where the table is unsure of a node's text, only a scene line with one token for each leaf is trusted.
    const isUnsure =
      family.nodes.get(path)?.hasText === false && !(nodes.has(path) && tokens.length === leaves.length);
    if (isUnsure || leaves.every(({ spec }) => spec.readOnly)) return { kind: 'kept', known: true };
    const fields = readLayout(leaves, tokens);
    return fields.ok
      ? { kind: 'modelled', fields: fields.value, spare: tokens.length - leaves.length }
      : { kind: 'bad', known: true, reason: `${path} ${fields.reason}` };
  };
}
