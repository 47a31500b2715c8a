import type { Scene } from '../family.ts';
import { choice, integer, mask, readOnly, text, type Read } from '../spec.ts';
import { leafByLeaf, node, times, type RootRow } from '../table.ts';

const SLOTS = 100;
const SCENE_LIST = 1;

const slotPath = (number: number): string => `showfile/scene/${String(number).padStart(3, '0')}`;

export const showRows = (): RootRow[] => [
  {
    root: '/-show',
    nodes: [
      leafByLeaf(node('prepos', '', { current: readOnly(integer('current scene', -1, 499)) })),
      ...times(SLOTS, (place) =>
        node(slotPath(place - 1), `scene ${place - 1}`, {
          name: readOnly(text('name', 32)),
          notes: readOnly(text('notes', 64)),
          safes: readOnly(mask('safes', 9)),
          hasdata: readOnly(integer('in use', 0, 1)),
        }),
      ),
    ],
  },
  {
    root: '/-prefs',
    nodes: [
      leafByLeaf(
        node('', '', {
          show_control: readOnly(choice('show control', ['CUES', 'SCENES', 'SNIPPETS'], SCENE_LIST)),
        }),
      ),
    ],
  },
];

export function currentScene(read: Read): Scene | undefined {
  const number = read('/-show/prepos/current');
  // The same number counts cues or snippets when the desk is set to step through those.
  if (typeof number !== 'number' || read('/-prefs/show_control') !== SCENE_LIST) return undefined;
  const path = `/-show/${slotPath(number)}`;
  const name = read(`${path}/name`);
  return typeof name === 'string' ? { number, name, path } : undefined;
}
