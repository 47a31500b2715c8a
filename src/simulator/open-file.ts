// The simulator as an offline editor: the file that it has open, and the scene lines that its table lacks.
import { sceneNodes } from '../desk/files/layout.ts';
import { placePreset } from '../desk/files/preset.ts';
import { rewrite } from '../desk/files/rewrite.ts';
import { problemsRefusal, readSceneFile } from '../desk/files/scene-file.ts';
import type { KeptLine, NamedBytes, SceneFile } from '../desk/files/scene-file.ts';
import { leavesAt, parseNodeLine, printNodeLine } from '../desk/node-text.ts';
import { accept } from '../desk/parsed.ts';
import type { WireValue } from '../desk/spec.ts';
import { deriveHeadampIndices } from './side-effects.ts';
import type { DeskState } from './state.ts';

export interface OpenFile {
  /** Lays a file over the desk, or throws a sentence and changes nothing. */
  load(file: SceneFile): void;
  fileName(): string | undefined;
  /** The open file with its edits. */
  savedFile(): NamedBytes | undefined;
  /** The answer to `/node` for a scene line whose text the table does not give. */
  lineAt(path: string): string | undefined;
}

export function createOpenFile(state: DeskState): OpenFile {
  const { family, read } = state;
  const lines = new Map<string, string>();
  let open: { file: SceneFile; values: Map<string, WireValue | undefined> } | undefined;

  function load(given: SceneFile): void {
    const fitting = given.family === family ? accept(given) : readSceneFile(given.name, given.bytes, family);
    if (!fitting.ok) throw new Error(fitting.reason);
    const file = fitting.value;
    const refusal = problemsRefusal(file);
    if (refusal) throw new Error(refusal);
    const { values } = file.strip ? placePreset(file, file.strip, read) : file;
    // A file states both sides of each pair itself, so its values have no side effects.
    // Types go first, since each resets its effect's parameters.
    for (const [address, { value }] of values) if (address.endsWith('/type')) state.write(address, value);
    for (const [address, { value }] of values) state.write(address, value);
    // Parameters that came without a type are for the effect that is there.
    const isUntyped = ({ path }: KeptLine): boolean =>
      leavesAt(family, path)?.[0]?.spec.follows !== undefined;
    for (const { text } of file.unmodelled.filter(isUntyped)) {
      for (const { parameter, value } of parseNodeLine(family, text, read).fields)
        state.write(parameter.address, value);
    }
    deriveHeadampIndices(state);
    if (file.kind === 'channel') return;
    // A snippet over an open file is an edit of that file, so that saving loses neither.
    if (file.kind === 'scene' || !open) {
      lines.clear();
      open = {
        file,
        values: new Map([...family.parameters.keys()].map((address) => [address, read(address)])),
      };
    }
    for (const { path, text } of file.unmodelled.filter((kept) => !isUntyped(kept))) lines.set(path, text);
  }

  return {
    load,
    fileName: () => open?.file.name,
    savedFile() {
      if (!open) return undefined;
      const { file, values } = open;
      return {
        name: file.name,
        bytes: rewrite(file, read, { opened: (address) => values.get(address), lines }),
      };
    },
    lineAt(path) {
      const [inScene, node] = [sceneNodes(family).get(path), family.nodes.get(path)];
      if (!inScene || node?.hasText) return undefined;
      if (node) return printNodeLine(node, read);
      return lines.get(path)?.replace(/^\/?/, '/') ?? `${path} ${inScene.factory}`;
    },
  };
}
