import { recallAction, type Action } from '../actions.ts';
import type { Scene } from '../family.ts';
import type { SlotList } from '../slots.ts';
import { integer, readOnly, text, type Read } from '../spec.ts';
import { leafByLeaf, node, times, twoDigits, type RootRow } from '../table.ts';

const SLOTS = 64;
export const LAST_SNAPSHOT = '/-snap/index';
/** The name that the next save gives its snapshot. */
export const NEXT_NAME = '/-snap/name';
const NAME = text('name', 31);

export const snapshotName = (number: number): string => `/-snap/${twoDigits(number)}/name`;

export const snapshotRow = (): RootRow => ({
  root: '/-snap',
  nodes: [
    node('', '', {
      index: readOnly(integer('last snapshot', 0, SLOTS)),
      name: text('next snapshot name', NAME.maxLength),
    }),
    ...times(SLOTS, (number) => node(twoDigits(number), `snapshot ${number}`, { name: NAME })),
  ].map(leafByLeaf),
});

export function currentScene(read: Read): Scene | undefined {
  const number = read(LAST_SNAPSHOT);
  if (typeof number !== 'number') return undefined;
  const path = `/-snap/${twoDigits(number)}`;
  const name = read(`${path}/name`);
  return typeof name === 'string' && name !== '' ? { number, name, path } : undefined;
}

export const snapshotActions = (): Action[] => [
  recallAction('/-snap/load', 'snapshot', 1, SLOTS),
  {
    address: '/-snap/save',
    label: 'Save snapshot',
    args: [integer('snapshot', 1, SLOTS)],
    alters: ['/-snap'],
    slotNode: ([number]) => `/-snap/${twoDigits(Number(number))}`,
  },
];

export const snapshotList = (): SlotList => ({
  id: 'snapshot',
  title: 'Snapshots',
  root: '/-snap',
  numbers: times(SLOTS, (number) => number),
  recall: '/-snap/load',
  question: (number) => ['leaf', snapshotName(number)],
  // There is no flag for being in use.
  slotOf: (number, name) => ({ number, name, used: name !== '' }),
  pointer: () => LAST_SNAPSHOT,
  editing: {
    name: NAME,
    savePoints: true,
    save: ({ number }, name) => [
      [NEXT_NAME, name],
      ['/-snap/save', number],
    ],
    rename: ({ number }, name) => [[snapshotName(number), name]],
  },
});
