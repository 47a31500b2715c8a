import { useEffect, useState } from 'react';
import type { Family } from '../../desk/family.ts';
import { quoteName, readSceneFile, sizeRefusal, type SceneFile } from '../../desk/files/scene-file.ts';
import { refuse, type Parsed } from '../../desk/parsed.ts';

async function readFile(file: File, family: Family): Promise<Parsed<SceneFile>> {
  const tooLarge = sizeRefusal(file.name, file.size);
  if (tooLarge) return refuse(tooLarge);
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer)
    return refuse(`${quoteName(file.name)} could not be read. It may be a folder, or have been moved.`);
  const bytes = new Uint8Array(buffer);
  const fitting = readSceneFile(file.name, bytes, family);
  // Another family's file can still be opened in the simulator, or compared with its like.
  return fitting.ok ? fitting : readSceneFile(file.name, bytes);
}

/** Undefined without a file, and while it is being read. */
export function useSceneFile(file: File | undefined, family: Family): Parsed<SceneFile> | undefined {
  const [last, setLast] = useState<{ file: File; scene: Parsed<SceneFile> }>();
  useEffect(() => {
    let isWanted = true;
    if (file) void readFile(file, family).then((scene) => isWanted && setLast({ file, scene }));
    return () => void (isWanted = false);
  }, [file, family]);
  return last?.file === file ? last?.scene : undefined;
}
