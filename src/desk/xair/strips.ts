import * as blocks from '../blocks.ts';
import type { Dialect, Send } from '../family.ts';
import { linearLaw } from '../laws.ts';
import {
  choice,
  numberedChoice,
  ranged,
  readOnly,
  text,
  toggle,
  type OptionRow,
  type Spec,
} from '../spec.ts';
import { node, times, twoDigits, type NodeRow, type StripRow } from '../table.ts';
import { decibels, wholeMilliseconds } from '../units.ts';
import { ANALOG_INPUTS, USB_CHANNELS, USB_PAIRS } from './inputs.ts';

const identity = { name: text('name', 12), color: numberedChoice('colour', blocks.COLOR_LABELS) };
const config = node('config', '', identity);
const usbReturn = { rtntrim: { ...blocks.trim, label: 'USB trim' }, rtnsw: toggle('USB return') };

const keysrc = choice('key source', [
  ['SELF', 'Self'],
  ...times(16, (number): OptionRow => [`Ch${twoDigits(number)}`, `Ch ${number}`]),
  ...times(6, (number): OptionRow => [`Bus${number}`, `Bus ${number}`]),
]);
const [exp2, exp3, exp4, gate, duck] = blocks.GATE_MODES;
const GATE_MODE: Record<Dialect, Spec> = {
  usual: blocks.gateMode,
  other: choice('mode', [gate, exp2, exp3, exp4, duck]),
  untold: readOnly(blocks.gateMode),
};
const dynamics = (key: Record<string, Spec>): NodeRow[] =>
  blocks.dynamicsNodes(wholeMilliseconds, { mix: blocks.dynamicsMix, ...key });

const insertNode = (slots: string[]): NodeRow =>
  node('insert', 'insert', {
    on: toggle(''),
    sel: choice('slot', [['OFF', 'Off'], ...slots.map((slot): OptionRow => [`Fx${slot}`, `FX ${slot}`])]),
  });
const insert = insertNode(times(4, (slot) => [`${slot}A`, `${slot}B`]).flat());

const graphicGain = ranged('', linearLaw(-15, 15, 61), decibels, 0);
const inputEq = [blocks.eqSwitch, ...blocks.bandNodes(4)];
const outputEq = [
  node('eq', 'EQ', {
    on: toggle(''),
    mode: choice('mode', [
      ['PEQ', 'Parametric'],
      ['GEQ', 'Graphic'],
      ['TEQ', 'True GEQ'],
    ]),
  }),
  ...blocks.bandNodes(6),
  node(
    'geq',
    'graphic EQ',
    blocks.THIRD_OCTAVES.map(({ token, label }) => [token, { ...graphicGain, label }] as const),
  ),
];

const master = { on: blocks.mute, fader: blocks.fader };
const mix = (toMain: 0 | 1): NodeRow =>
  node('mix', '', { ...master, lr: toggle('to main', toMain), pan: blocks.pan });
const groups = blocks.groupsNode(4, 4);

const TARGETS = [
  ...times(6, (number) => ({
    root: `/bus/${number}`,
    title: `Bus ${number}`,
    pairsWith: number - 1 + (number % 2),
  })),
  ...times(4, (number) => ({ root: `/fxsend/${number}`, title: `FX ${number}`, pairsWith: undefined })),
];
const send = {
  level: blocks.sendLevel('level'),
  grpon: toggle('subgroup on'),
  tap: choice(
    'tap',
    [
      ['IN', 'Input'],
      ['PREEQ', 'Pre EQ'],
      ['POSTEQ', 'Post EQ'],
      ['PRE', 'Pre fader'],
      ['POST', 'Post fader'],
      ['GRP', 'Subgroup'],
    ],
    4,
  ),
};
const sendNodes = TARGETS.map(({ title, pairsWith }, index) =>
  node(
    `mix/${twoDigits(index + 1)}`,
    `send to ${title}`,
    pairsWith === index + 1 ? { ...send, pan: blocks.pan } : send,
  ),
);
const sendsOf = (root: string): Send[] =>
  TARGETS.map(({ root: target, pairsWith }, index) => ({
    target,
    level: `${root}/mix/${twoDigits(index + 1)}/level`,
    subgroupOn: `${root}/mix/${twoDigits(index + 1)}/grpon`,
    tap: `${root}/mix/${twoDigits(index + 1)}/tap`,
    pan: pairsWith === undefined ? undefined : `${root}/mix/${twoDigits(pairsWith)}/pan`,
  }));

const channelRoot = (number: number): string => `/ch/${twoDigits(number)}`;
const busRoot = (number: number): string => `/bus/${number}`;

const channelRow = (number: number, dialect: Dialect): StripRow => ({
  root: channelRoot(number),
  kind: 'channel',
  number,
  label: `Channel ${number}`,
  short: `Ch ${number}`,
  id: number - 1,
  soloNumber: number,
  link: blocks.linkOf('chlink', number, channelRoot),
  sends: sendsOf(channelRoot(number)),
  nodes: [
    node('config', '', {
      ...identity,
      insrc: choice('source', ANALOG_INPUTS, number - 1),
      rtnsrc: choice('USB source', USB_CHANNELS, number - 1),
    }),
    node('preamp', '', { ...usbReturn, invert: blocks.polarity, hpon: blocks.lowCutOn, hpf: blocks.lowCut }),
    ...blocks.gateNodes(wholeMilliseconds, keysrc, GATE_MODE[dialect]),
    ...dynamics({ keysrc }),
    insert,
    ...inputEq,
    mix(1),
    ...sendNodes,
    groups,
    blocks.automixNode,
  ],
});

const returnRow = (
  root: string,
  id: number,
  usbPair: number,
): Omit<StripRow, 'kind' | 'number' | 'label' | 'short'> => ({
  root,
  id,
  soloNumber: id + 1,
  stereo: true,
  sends: sendsOf(root),
  nodes: [
    node('config', '', { ...identity, rtnsrc: choice('USB source', USB_PAIRS, usbPair) }),
    node('preamp', '', usbReturn),
    ...inputEq,
    mix(1),
    ...sendNodes,
    groups,
  ],
});

/** All 36 strips, in the order of a scene file. Every model processes all of them, whatever its sockets. */
export const stripRows = (dialect: Dialect): StripRow[] => [
  ...times(16, (number) => channelRow(number, dialect)),
  { ...returnRow('/rtn/aux', 16, 8), kind: 'aux', number: 1, label: 'Aux', short: 'Aux' },
  ...times(4, (number): StripRow => ({
    ...returnRow(`/rtn/${number}`, 16 + number, number - 1),
    kind: 'return',
    number,
    label: `FX return ${number}`,
    short: `Rtn ${number}`,
  })),
  ...times(6, (number): StripRow => ({
    root: busRoot(number),
    kind: 'bus',
    number,
    label: `Bus ${number}`,
    short: `Bus ${number}`,
    id: 20 + number,
    soloNumber: 39 + number,
    link: blocks.linkOf('buslink', number, busRoot),
    nodes: [config, ...dynamics({ keysrc }), insert, ...outputEq, mix(0), groups],
  })),
  ...times(4, (number): StripRow => ({
    root: `/fxsend/${number}`,
    kind: 'fxsend',
    number,
    label: `FX send ${number}`,
    short: `FX ${number}`,
    id: 26 + number,
    soloNumber: 45 + number,
    nodes: [config, node('mix', '', master), groups],
  })),
  {
    root: '/lr',
    kind: 'main',
    number: 1,
    label: 'Main LR',
    short: 'Main',
    id: 31,
    soloNumber: 50,
    stereo: true,
    nodes: [
      config,
      ...dynamics({}),
      insertNode(times(4, String)),
      ...outputEq,
      node('mix', '', { ...master, pan: blocks.pan }),
    ],
  },
  ...times(4, (number) => blocks.dcaRow(number, 50 + number, config)),
];
