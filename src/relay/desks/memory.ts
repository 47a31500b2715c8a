import * as v from 'valibot';
import type { DataFile, DataFolder } from '../data-file.ts';
import { parseDesk } from './address.ts';

/** `address` is null for the demo. */
export type DeskMemory = DataFile<{ address: string | null }>;

function isDeskAddress(text: string): boolean {
  try {
    return Boolean(parseDesk(text));
  } catch {
    return false;
  }
}

export const openDeskMemory = (folder: DataFolder): DeskMemory =>
  folder.open({
    name: 'desk.json',
    version: 1,
    schema: v.object({ address: v.nullable(v.pipe(v.string(), v.check(isDeskAddress))) }),
    empty: { address: null },
  });
