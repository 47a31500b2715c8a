// Reading .scn, .snp and .chn files.
import type { Family, Strip } from '../family.ts';
import { familyOf } from '../models.ts';
import { parseNodeLine, type Field } from '../node-text.ts';
import { accept, quote, refuse, type Parsed } from '../parsed.ts';
import type { Read } from '../spec.ts';
import { decodeText, redecoded } from '../text-decoding.ts';
import { readLines, type FileLine, type Header, type Problem } from './file-lines.ts';
import { sceneNodes } from './layout.ts';
import { lineReader } from './line-reading.ts';

export type FileKind = 'scene' | 'snippet' | 'channel';

export interface FileValue extends Field {
  /** The line that wins, from 1, and the token's place after its path, from 0. */
  readonly line: number;
  readonly field: number;
}

/** A line that is kept as it is, because the tables have no rows for it. */
export interface KeptLine {
  readonly line: number;
  readonly path: string;
  readonly text: string;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SceneFile extends NamedBytes {
  readonly kind: FileKind;
  readonly family: Family;
  /** A model of its family. A file does not say which one wrote it. */
  readonly model: string;
  /** From the header. */
  readonly title?: string;
  /** For a channel preset, the strip whose addresses stand in for its relative paths: the first that it fits. */
  readonly strip?: Strip;
  /** By address. A bad line gives none of its values. */
  readonly values: ReadonlyMap<string, FileValue>;
  /** The last of each path. */
  readonly unmodelled: readonly KeptLine[];
  readonly problems: readonly Problem[];
}

export const MOST_FILE_BYTES = 5 * 1024 * 1024;

const KIND_NAMES: Record<FileKind, string> = {
  scene: 'scene',
  snippet: 'snippet',
  channel: 'channel preset',
};
const FILE_MODELS = ['X32', 'XR18'];
const RELATIVE =
  /^\/(config(\/(name|icon|color|source))?$|(preamp|delay|gate|dyn|insert|g?eq|mix|grp|automix)(\/|$))/;
/** Enough lines to tell the families apart: more than a complete scene. */
const SAMPLE_LINES = 2500;

/** "X32 channel preset". */
export const describeFile = ({ family, kind }: SceneFile): string => `${family.name} ${KIND_NAMES[kind]}`;

export const readerOf =
  ({ values }: Pick<SceneFile, 'values'>): Read =>
  (address) =>
    values.get(address)?.value;

/** A file's name for a sentence: whole, and free of anything a terminal would act on. */
export const quoteName = (name: string): string => `"${name.replace(/\p{C}/gu, '?').slice(-255)}"`;

/** The refusal for a file of this size, if it earns one. Ask before reading the file. */
export const sizeRefusal = (name: string, size: number): string | undefined =>
  size > MOST_FILE_BYTES ? `${quoteName(name)} is over 5 MB, and no scene is that large.` : undefined;

/** Why a file with bad lines is not loaded, or undefined when it has none. */
export function problemsRefusal({ name, problems }: SceneFile): string | undefined {
  if (problems.length === 0) return undefined;
  const listed = problems.slice(0, 5).map(({ line, reason }) => `Line ${line}: ${reason}.`);
  const more = problems.length > listed.length ? ` "faderwire scene show" lists them all.` : '';
  const count = problems.length === 1 ? 'a bad line' : `${problems.length} bad lines`;
  return `${quoteName(name)} has ${count}, so none of it was loaded. ${listed.join(' ')}${more}`;
}

/** A line's path on the desk. Those of a preset, but for its headamp, are below its strip. */
export const pathOn = (strip: Strip | undefined, path: string): string =>
  strip && !path.startsWith('/headamp/') ? `${strip.root}${path}` : path;

type Candidate = Pick<SceneFile, 'family' | 'model' | 'strip'>;

interface Contents extends Pick<SceneFile, 'values' | 'unmodelled' | 'problems'> {
  /** Lines whose path the family has. */
  readonly known: number;
  /** Lines that are bad or unknown, that have too many tokens, and that have too few. */
  readonly misfits: { foreign: number; long: number; short: number };
}

/** The last type of each slot, wherever in the file it stands. */
function effectTypesIn(family: Family, lines: readonly FileLine[]): Read {
  const fields = lines
    .filter(({ path }) => /^\/fx\/\d(\/type)?$/.test(path))
    .flatMap(({ path, tokens }) => parseNodeLine(family, `${path} ${tokens[0] ?? ''}`).fields);
  const types = new Map(fields.map(({ parameter, value }) => [parameter.address, value]));
  return (address) => types.get(address);
}

function readAs({ family, strip }: Candidate, lines: readonly FileLine[]): Contents {
  const readLine = lineReader(family, effectTypesIn(family, lines));
  const values = new Map<string, FileValue>();
  const kept = new Map<string, KeptLine>();
  const problems: Problem[] = [];
  const misfits = { foreign: 0, long: 0, short: 0 };
  let known = 0;
  for (const { line, path, hasSlash, tokens, text } of lines) {
    const reading = readLine(pathOn(strip, path), tokens);
    const isKnown = reading.kind === 'modelled' || reading.known;
    if (isKnown) known += 1;
    if (!isKnown || reading.kind === 'bad') misfits.foreign += 1;
    if (!isKnown && !hasSlash) problems.push({ line, reason: `${quote(text)} does not start with a path` });
    else if (reading.kind === 'bad') problems.push({ line, reason: reading.reason });
    else if (reading.kind === 'kept') kept.set(path, { line, path, text });
    else {
      if (reading.spare !== 0) misfits[reading.spare > 0 ? 'long' : 'short'] += 1;
      for (const [field, each] of reading.fields.entries())
        values.set(each.parameter.address, { ...each, line, field });
    }
  }
  return { values, unmodelled: [...kept.values()], problems, known, misfits };
}

function candidatesFor(isPreset: boolean, wanted: Family | undefined): Candidate[] {
  return FILE_MODELS.flatMap((model): Candidate[] => {
    const usual = familyOf(model);
    if (!usual) return [];
    const family = usual.id === wanted?.id ? wanted : usual;
    if (!isPreset) return [{ family, model }];
    const firsts = [...family.strips.values()].filter(({ number }) => number === 1);
    return firsts.map((strip) => ({ family, model, strip }));
  });
}

/** The reading that explains the most lines. Only where the lines cannot tell does the expected family count. */
function bestOf(
  candidates: Candidate[],
  lines: FileLine[],
  expected: string | undefined,
): (Candidate & Contents) | undefined {
  const sample = lines.slice(0, SAMPLE_LINES);
  const surprise = ({ family }: Candidate): number => Number(family.id !== expected);
  const [best] = candidates
    .map((candidate) => ({ ...candidate, ...readAs(candidate, sample) }))
    .sort(
      (a, b) =>
        a.misfits.foreign - b.misfits.foreign ||
        a.misfits.long - b.misfits.long ||
        surprise(a) - surprise(b) ||
        a.misfits.short - b.misfits.short,
    );
  return best && sample.length < lines.length ? { ...best, ...readAs(best, lines) } : best;
}

function kindOf(name: string, family: Family, lines: FileLine[], header: Header | undefined): FileKind {
  const nodes = sceneNodes(family);
  const whole = new Set(lines.map(({ path }) => path).filter((path) => nodes.has(path)));
  // A desk writes a snippet's faders as single leaves, and a scene's never.
  const hasLeaves = lines.some(({ path }) => !path.startsWith('/-') && family.parameters.has(path));
  if (whole.size > nodes.size / 2) return header?.kind === 'snippet' && hasLeaves ? 'snippet' : 'scene';
  const isCalledScene = header ? header.kind === 'scene' : /\.scn$/i.test(name);
  return isCalledScene && !hasLeaves ? 'scene' : 'snippet';
}

const withNamesRedecoded = (values: SceneFile['values']): SceneFile['values'] =>
  new Map(
    [...values].map(([address, entry]) => [
      address,
      typeof entry.value === 'string' ? { ...entry, value: redecoded(entry.value) } : entry,
    ]),
  );

function whatItIs(text: string, lines: readonly FileLine[]): string {
  if (text.trim() === '') return 'is empty';
  if (/[^\P{Cc}\t\r\n]/u.test(text.slice(0, 4096)))
    return 'is a binary file, not a scene, snippet or channel preset';
  if (!/^\s*[^#\s]/m.test(text.slice(0, 4096)) && lines.length === 0) return 'holds no settings';
  if (['/type', '/par'].every((path) => lines.some((line) => line.path === path)))
    return 'is an effect preset, not a scene, snippet or channel preset';
  return 'is not a scene, snippet or channel preset of an X32 or X-Air desk';
}

/**
 * Reads a file, or refuses it in a sentence that names it. With `wanted`, the other family's file is refused.
 * Bad lines do not refuse a file here: they are its `problems`.
 */
export function readSceneFile(name: string, bytes: Uint8Array, wanted?: Family): Parsed<SceneFile> {
  const tooLarge = sizeRefusal(name, bytes.length);
  if (tooLarge) return refuse(tooLarge);
  const { text, encoding } = decodeText(bytes);
  const { header, lines, problems: overlong } = readLines(text);
  const relative = lines.filter(({ path }) => RELATIVE.test(path)).length;
  const isPreset = relative > 0 && relative * 3 >= lines.length;
  const best = bestOf(candidatesFor(isPreset, wanted), lines, wanted?.id ?? (header && 'x32'));
  const prose = lines.filter(({ hasSlash }) => !hasSlash).length;
  if (!best || best.known === 0 || best.known * 4 < prose)
    return refuse(`${quoteName(name)} ${whatItIs(text, lines)}.`);
  const file: SceneFile = {
    family: best.family,
    model: best.model,
    strip: best.strip,
    name,
    kind: isPreset ? 'channel' : kindOf(name, best.family, lines, header),
    title: header?.title,
    values: encoding === 'windows-1252' ? withNamesRedecoded(best.values) : best.values,
    unmodelled: best.unmodelled,
    problems: [...overlong, ...best.problems].sort((a, b) => a.line - b.line),
    bytes,
  };
  return wanted && wanted !== file.family
    ? refuse(`${quoteName(name)} is an ${describeFile(file)}, which does not fit an ${wanted.name}.`)
    : accept(file);
}
