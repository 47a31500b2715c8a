// Scene files named on the command line.
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { MOST_FILE_BYTES, problemsRefusal, quoteName, readSceneFile } from '../desk/files/scene-file.ts';
import type { SceneFile } from '../desk/files/scene-file.ts';
import type { Family } from '../desk/family.ts';
import { familyOfModel } from './flags.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

export function fileError(verb: string, path: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot ${verb} ${quoteName(path)}: ${CAUSES[code] ?? message}.`, { cause });
}

/** Throws a sentence for a file that is refused. Bad lines are left to the caller. */
export async function readFileAt(path: string, family?: Family): Promise<SceneFile> {
  // One byte over the limit is enough to refuse it, also from a pipe, whose size nobody knows.
  const bytes = await buffer(createReadStream(path, { end: MOST_FILE_BYTES })).catch((cause: unknown) => {
    throw fileError('read', path, cause);
  });
  const file = readSceneFile(path, bytes, family);
  if (file.ok) return file.value;
  throw new Error(file.reason);
}

/** The file of `--scene`, whole or not at all. Pages see its name, so that leaves out its folder. */
export async function fileToOpen(path: string | undefined, model?: string): Promise<SceneFile | undefined> {
  if (path === undefined) return undefined;
  const file = await readFileAt(path, model === undefined ? undefined : familyOfModel(model));
  const refusal = problemsRefusal(file);
  if (refusal) throw new Error(refusal);
  return { ...file, name: basename(path) };
}
