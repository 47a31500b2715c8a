// The way from a mix to a socket: outputs, user routing and output blocks.
import { polarity } from '../blocks.ts';
import { outputTaps } from '../output-taps.ts';
import { choice, numberedChoice, type OptionRow } from '../spec.ts';
import { node, times, twoDigits, type NodeRow, type RootRow } from '../table.ts';
import { blockOptions } from './inputs.ts';
import { FX_SIDES, numbered, SOCKETS } from './sources.ts';
import { delayNode } from './strips.ts';

const MONITOR = ['Monitor L', 'Monitor R'];

/** Every block of `size` that can be sent out. The two aux blocks keep one name whatever the size. */
const blocks = (size: number, aux: OptionRow[]): OptionRow[] => [
  ...blockOptions('AN', 'Local', 32, size),
  ...blockOptions('A', 'AES50-A', 48, size),
  ...blockOptions('B', 'AES50-B', 48, size),
  ...blockOptions('CARD', 'Card', 32, size),
  ...blockOptions('OUT', 'Out', 16, size),
  ...blockOptions('P16', 'P16', 16, size),
  ...aux,
  ...blockOptions('UOUT', 'User out', 48, size),
  ...blockOptions('UIN', 'User in', 32, size),
];
const EIGHTS = blocks(8, [
  ['AUX1-6/Mon', 'Aux out, monitor'],
  ['AuxIN1-6/TB', 'Aux in, talkback'],
]);
// A block of four sockets takes the same half of a block of eight as it is itself.
const FOURS = blocks(4, [
  ['AUX/CR', 'Aux out 1-4'],
  ['AUX/CR', 'Aux out 5-6, monitor'],
  ['AUX/TB', 'Aux in 1-4'],
  ['AUX/TB', 'Aux in 5-6, talkback'],
]);
const half = (block: number): OptionRow[] => FOURS.filter((_, index) => index % 2 === block % 2);

const blocksNode = (path: string, title: string, size: number, initials: number[]): NodeRow =>
  node(
    `routing/${path}`,
    title,
    initials.map((initial, block) => {
      const span = `${block * size + 1}-${block * size + size}`;
      return [span, choice(span, size === 8 ? EIGHTS : half(block), initial)] as const;
    }),
  );

const STAGE_BOX = [20, 21, 20, 21, 22, 23];
export const outputBlockNodes = [
  blocksNode('AES50A', 'AES50-A out', 8, STAGE_BOX),
  blocksNode('AES50B', 'AES50-B out', 8, STAGE_BOX),
  blocksNode('CARD', 'card out', 8, [0, 1, 2, 3]),
  blocksNode('OUT', 'XLR out', 4, [20, 20, 21, 21]),
];

const userOutput = numberedChoice('', [
  ...SOCKETS,
  ...numbered('Out', 16),
  ...numbered('P16', 16),
  ...numbered('Aux out', 6),
  ...MONITOR,
]);
export const userOutputsNode = node(
  'userrout/out',
  'user output',
  times(48, (slot) => [twoDigits(slot), { ...userOutput, label: String(slot) }] as const),
);

const source = numberedChoice('source', [
  'Off',
  'Main L',
  'Main R',
  'M/C',
  ...numbered('Bus', 16),
  ...numbered('Matrix', 6),
  ...numbered('Ch', 32),
  ...numbered('Aux', 8),
  ...FX_SIDES(4),
  ...MONITOR,
  'Talkback',
]);
const tap = choice('tap', outputTaps([['IN/LC', 'Input']], '<-EQ', 'EQ->'));
const [PRE_EQ, POST] = [2, 8];

const outputs = (
  path: string,
  name: string,
  count: number,
  initialSource: (number: number) => number,
  initialTap: number,
): RootRow[] =>
  times(count, (number) => ({
    root: `/outputs/${path}/${twoDigits(number)}`,
    label: `${name} ${number}`,
    nodes: [
      node('', '', {
        src: { ...source, initial: initialSource(number) },
        pos: { ...tap, initial: initialTap },
        ...(path !== 'rec' && { invert: polarity }),
      }),
      ...(path === 'main' ? [delayNode] : []),
    ],
  }));

export const outputRows = (): RootRow[] => [
  ...outputs('main', 'Output', 16, (number) => (number > 14 ? number - 14 : number + 3), POST),
  ...outputs('aux', 'Aux out', 6, () => 0, POST),
  ...outputs('p16', 'P16', 16, (number) => number + 25, PRE_EQ),
  ...outputs('aes', 'AES out', 2, (side) => side, POST),
  ...outputs('rec', 'Recorder in', 2, (side) => side, PRE_EQ),
];
