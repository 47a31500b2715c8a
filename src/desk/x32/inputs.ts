// The way from a socket to a strip: input blocks, user routing and headamps.
import { micGain, phantom } from '../blocks.ts';
import type { Input, Strip } from '../family.ts';
import { choice, integer, numberedChoice, readOnly, type OptionRow, type Read } from '../spec.ts';
import { leafByLeaf, node, times, twoDigits, type NodeRow, type RootRow } from '../table.ts';
import { FIRST_SOCKET, SOCKETS, STRIP_SOURCES } from './sources.ts';

/** The blocks of `size` that a group of sockets is cut into: AN1-8, AN9-16 and so on. */
export const blockOptions = (token: string, label: string, sockets: number, size = 8): OptionRow[] =>
  times(sockets / size, (block) => {
    const span = `${block * size - size + 1}-${block * size}`;
    return [`${token}${span}`, `${label} ${span}`];
  });

export const SOCKET_BLOCKS = [
  ...blockOptions('AN', 'Local', 32),
  ...blockOptions('A', 'AES50-A', 48),
  ...blockOptions('B', 'AES50-B', 48),
  ...blockOptions('CARD', 'Card', 32),
];
const INPUT_BLOCKS = [...SOCKET_BLOCKS, ...blockOptions('UIN', 'User in', 32)];
const BLOCK_LEAVES = ['1-8', '9-16', '17-24', '25-32'];

const AUX_GROUPS = [
  { token: 'AN', label: 'Local', first: FIRST_SOCKET.local },
  { token: 'A', label: 'AES50-A', first: FIRST_SOCKET.a },
  { token: 'B', label: 'AES50-B', first: FIRST_SOCKET.b },
  { token: 'CARD', label: 'Card', first: FIRST_SOCKET.card },
  { token: 'UIN', label: 'User in', first: undefined },
];
const AUX_BLOCKS: OptionRow[] = [
  ['AUX1-4', 'Aux in 1-6'],
  ...AUX_GROUPS.flatMap(({ token, label }) =>
    [2, 4, 6].map((last): OptionRow => [`${token}1-${last}`, `${label} 1-${last}`]),
  ),
];

export const inputBlocksNode = (path: string, title: string, firstBlock: number): NodeRow =>
  node(`routing/${path}`, title, [
    ...BLOCK_LEAVES.map((leaf, index) => [leaf, choice(leaf, INPUT_BLOCKS, firstBlock + index)] as const),
    ['AUX', choice('aux', AUX_BLOCKS)],
  ]);

export const routingSwitchNode = node('routing', '', {
  routswitch: choice('input routing', [
    ['REC', 'Record'],
    ['PLAY', 'Playback'],
  ]),
});

const userInput = numberedChoice('', SOCKETS);
export const userInputsNode = node(
  'userrout/in',
  'user input',
  times(32, (slot) => [twoDigits(slot), { ...userInput, label: String(slot) }] as const),
);

const headampRoot = (index: number): string => `/headamp/${String(index).padStart(3, '0')}`;
const headampNodes = [node('', '', { gain: micGain, phantom })];

export const headampRows = (): RootRow[] =>
  times(128, (number) => {
    const root = headampRoot(number - 1);
    return { root, label: `Headamp ${root.slice(-3)}`, nodes: headampNodes };
  });

/** `/-ha/NN/index`: the desk's own answer for channels 1 to 32 and aux 1 to 8. */
export const headampIndexRow: RootRow = {
  root: '/-ha',
  label: 'Input',
  nodes: times(40, (number) =>
    leafByLeaf(node(twoDigits(number - 1), String(number), { index: readOnly(integer('headamp', -1, 127)) })),
  ),
};

function socketOf(source: number, read: Read): number | undefined {
  const number = (address: string): number | undefined => {
    const value = read(address);
    return typeof value === 'number' ? value : undefined;
  };
  const userSlot = (slot: number): number | undefined => number(`/config/userrout/in/${twoDigits(slot)}`);
  const playing = number('/config/routing/routswitch');
  const block = number(
    `/config/routing/${playing ? 'PLAY' : 'IN'}/${BLOCK_LEAVES[(source - 1) >> 3] ?? 'AUX'}`,
  );
  if (playing === undefined || block === undefined) return undefined;
  const offset = (source - 1) % 8;
  if (source <= 32) {
    const user = block - SOCKET_BLOCKS.length;
    return user < 0 ? block * 8 + offset + 1 : userSlot(user * 8 + offset + 1);
  }
  const group = AUX_GROUPS[Math.floor((block - 1) / 3)];
  const remapped = (((block - 1) % 3) + 1) * 2;
  if (!group || offset >= remapped) return FIRST_SOCKET.aux + offset;
  return group.first === undefined ? userSlot(offset + 1) : group.first + offset;
}

// Worked out from the routing, which the desk pushes, because `/-ha` may lag behind a change of it.
export function inputOf(strip: Strip, read: Read): Input | undefined {
  const source = read(`${strip.root}/config/source`);
  if (typeof source !== 'number') return undefined;
  if (source === 0 || source > 38) return { source: STRIP_SOURCES[source - 1] ?? 'Off' };
  const socket = socketOf(source, read);
  if (socket === undefined) return undefined;
  const amplified = socket >= FIRST_SOCKET.local && socket < FIRST_SOCKET.card;
  return { source: SOCKETS[socket] ?? 'Off', headamp: amplified ? headampRoot(socket - 1) : undefined };
}
