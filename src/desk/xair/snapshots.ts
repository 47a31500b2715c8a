import type { Scene } from '../family.ts';
import { integer, readOnly, text, type Read } from '../spec.ts';
import { leafByLeaf, node, times, twoDigits, type RootRow } from '../table.ts';

const SLOTS = 64;
export const LAST_SNAPSHOT = '/-snap/index';

export const snapshotRow = (): RootRow => ({
  root: '/-snap',
  nodes: [
    node('', '', { index: readOnly(integer('last snapshot', 0, SLOTS)) }),
    ...times(SLOTS, (number) =>
      node(twoDigits(number), `snapshot ${number}`, { name: readOnly(text('name', 31)) }),
    ),
  ].map(leafByLeaf),
});

export function currentScene(read: Read): Scene | undefined {
  const number = read(LAST_SNAPSHOT);
  if (typeof number !== 'number') return undefined;
  const path = `/-snap/${twoDigits(number)}`;
  const name = read(`${path}/name`);
  return typeof name === 'string' && name !== '' ? { number, name, path } : undefined;
}
