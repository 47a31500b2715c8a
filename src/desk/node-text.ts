import { specOf, typed } from './effects/typed.ts';
import type { DeskNode, Family, Parameter } from './family.ts';
import type { Read, WireValue } from './spec.ts';
import { printToken, readToken, type TokenValue } from './tokens.ts';

export interface Field extends TokenValue {
  readonly parameter: Parameter;
  readonly token: string;
}

export interface NodeLine {
  readonly path: string;
  /** The leaves that the path stands for; undefined when it is outside the table. */
  readonly leaves: readonly Parameter[] | undefined;
  /** Every token after the path. Other firmware prints fewer or more than the table has leaves. */
  readonly tokens: readonly string[];
  /** The fields up to the first bad token. */
  readonly fields: readonly Field[];
  readonly problem?: string;
}

// A desk has no escape for a quote, so a string ends only at a quote that also ends the token.
const TOKEN = /"[^]*?"(?=\s|$)|\S+/g;

export const splitTokens = (line: string): string[] => line.match(TOKEN) ?? [];

/** The leaves of a node, or the single leaf that a path names. */
export function leavesAt(family: Family, path: string): readonly Parameter[] | undefined {
  const leaf = family.parameters.get(path);
  return family.nodes.get(path)?.leaves ?? (leaf && [leaf]);
}

/** Reads one line of `/node` text or of a scene file. The leading slash is optional. `known` gives an effect's type. */
export function parseNodeLine(family: Family, line: string, known: Read = () => undefined): NodeLine {
  const [head = '', ...tokens] = splitTokens(line);
  const path = head.startsWith('/') ? head : `/${head}`;
  const leaves = leavesAt(family, path);
  const fields: Field[] = [];
  for (const [index, parameter] of (leaves ?? []).entries()) {
    const token = tokens[index];
    if (token === undefined) break;
    const { follows } = parameter.spec;
    if (follows && known(follows.type) === undefined)
      return { path, leaves, tokens, fields, problem: 'the type of the effect is not known' };
    const spec = specOf(parameter, known);
    // A parameter that the effect does not use counts as zero, whatever was left in it.
    const read = readToken(spec ?? parameter.spec, spec ? token : '0');
    if (!read.ok) return { path, leaves, tokens, fields, problem: `${parameter.label}: ${read.reason}` };
    fields.push({ parameter, token, ...read.value });
  }
  return { path, leaves, tokens, fields };
}

/** One value with the desk's column padding. */
export function printField({ spec }: Parameter, value: WireValue): string {
  const token = printToken(spec, value);
  return spec.kind === 'ranged' ? spec.unit.pad(token) : token;
}

/** A node as the desk prints it, without the line feed; undefined while one of its values is unknown. */
export function printNodeLine(node: Pick<DeskNode, 'path' | 'leaves'>, read: Read): string | undefined {
  let line = node.path;
  for (const parameter of node.leaves) {
    const value = read(parameter.address);
    if (value === undefined) return undefined;
    line += ` ${printField(typed(parameter, read), value)}`;
  }
  return line;
}
