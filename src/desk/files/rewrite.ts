// Saving a file that was opened: only what was edited changes.
import { typed } from '../effects/typed.ts';
import type { DeskNode, Parameter } from '../family.ts';
import { printField, printNodeLine, splitTokens } from '../node-text.ts';
import type { Read, WireValue } from '../spec.ts';
import { decodeText, encodeLike } from '../text-decoding.ts';
import { printToken } from '../tokens.ts';
import { keptValues, printsAlike } from './differences.ts';
import { readLines, splitLines, unpadded } from './file-lines.ts';
import { sceneNodes } from './layout.ts';
import { pathOn, type FileValue, type SceneFile } from './scene-file.ts';

export interface RewriteOptions {
  /** The desk when the file was opened, which tells edits among the values that it lacks. Factory values unless given. */
  readonly opened?: Read;
  /** Unmodelled lines that replace the file's own, or join them, by path. */
  readonly lines?: ReadonlyMap<string, string>;
}

/** A line as its path and tokens, each with the space before it, and what trails them. */
function piecesOf(line: string): { pieces: string[]; tail: string } {
  let at = 0;
  const pieces = splitTokens(unpadded(line)).map((token) =>
    line.slice(at, (at = line.indexOf(token, at) + token.length)),
  );
  return { pieces, tail: line.slice(at) };
}

function withValue(line: string, { parameter, token, field }: FileValue, value: WireValue): string {
  const { pieces, tail } = piecesOf(line);
  const { spec } = parameter;
  const old = pieces[field + 1] ?? '';
  const hasDeskPadding = spec.kind === 'ranged' && old === ` ${spec.unit.pad(token)}`;
  pieces[field + 1] = hasDeskPadding
    ? ` ${printField(parameter, value)}`
    : old.slice(0, -token.length) + printToken(spec, value);
  return pieces.join('') + tail;
}

/** A line of older firmware with the fields that it lacked. Its own tokens stay as they are. */
function withEveryField(line: string, number: number, node: DeskNode, file: SceneFile, read: Read): string {
  const { pieces, tail } = piecesOf(line);
  const fields = node.leaves.map((leaf) => {
    const own = file.values.get(leaf.address);
    if (own?.line === number) return pieces[own.field + 1];
    return ` ${printField(typed(leaf, read), read(leaf.address) ?? leaf.spec.initial)}`;
  });
  return `${pieces[0]}${fields.join('')}${tail}`;
}

/** The file's bytes with the values that `read` gives now. A value that it does not know is left alone. */
export function rewrite(file: SceneFile, read: Read, options: RewriteOptions = {}): Uint8Array {
  const { family, strip, kind, values } = file;
  const { text } = decodeText(file.bytes);
  const parts = splitLines(text);
  const lineEnd = parts[1] ?? '\n';
  const { lines } = readLines(text);
  const lineOf = new Map(lines.map(({ path, line }) => [pathOn(strip, path), line]));
  const lastLine = lines.at(-1)?.line ?? 1;
  const added: [after: number, text: string][] = [];
  const change = (line: number, edit: (old: string) => string): void =>
    void (parts[line * 2 - 2] = edit(parts[line * 2 - 2] ?? ''));
  const isEdited = ({ address, spec }: Parameter, old: WireValue): boolean =>
    !printsAlike(spec, old, read(address) ?? old);

  /** The line of an effect that has another type now is printed afresh. */
  function isRetyped(address: string): boolean {
    const type = family.parameters.get(family.parameters.get(address)?.spec.follows?.type ?? '');
    if (!type || strip) return false;
    return isEdited(
      type,
      values.get(type.address)?.value ?? options.opened?.(type.address) ?? type.spec.initial,
    );
  }
  for (const { line, path } of lines) if (isRetyped(path)) change(line, () => '');

  for (const [address, own] of values) {
    if (isRetyped(address)) continue;
    if (isEdited(own.parameter, own.value))
      change(own.line, (old) => withValue(old, own, read(address) ?? own.value));
  }

  let previous: number | undefined;
  for (const path of sceneNodes(family).keys()) {
    const [node, line] = [family.nodes.get(path), lineOf.get(path)];
    previous = line ?? previous;
    if (node && isRetyped(node.leaves[0]?.address ?? '')) {
      const fresh = printNodeLine(node, read);
      if (fresh && line) change(line, () => fresh);
      else if (fresh) added.push([kind === 'scene' ? (previous ?? lastLine) : lastLine, fresh]);
      continue;
    }
    const unheld = (node?.leaves ?? []).filter(
      (leaf) =>
        !values.has(leaf.address) &&
        (!strip || leaf.root === strip.root) &&
        isEdited(typed(leaf, read), options.opened?.(leaf.address) ?? typed(leaf, read).spec.initial),
    );
    if (!node || unheld.length === 0) continue;
    const isRead = node.leaves.some(({ address }) => values.get(address)?.line === line);
    const whole = kind === 'scene' && line === undefined && printNodeLine(node, read);
    if (kind === 'scene' && line && isRead)
      change(line, (old) => withEveryField(old, line, node, file, read));
    else if (whole) added.push([previous ?? lastLine, whole]);
    else {
      // A snippet or preset must not come to set more than was edited.
      for (const leaf of unheld) {
        const single = printNodeLine({ path: strip ? `/${leaf.key}` : leaf.address, leaves: [leaf] }, read);
        if (single) added.push([lastLine, single]);
      }
    }
  }

  for (const [path, wanted] of options.lines ?? []) {
    const own = file.unmodelled.find((kept) => kept.path === path);
    if (!own) added.push([lastLine, wanted]);
    else if (keptValues(own.text) !== keptValues(wanted)) change(own.line, () => wanted);
  }
  for (const [after, line] of added) change(after, (old) => `${old}${lineEnd}${line}`);

  const edited = parts.join('');
  return edited === text ? file.bytes : encodeLike(file.bytes, edited);
}
