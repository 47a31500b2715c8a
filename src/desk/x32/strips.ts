import * as blocks from '../blocks.ts';
import type { Send } from '../family.ts';
import { linearLaw } from '../laws.ts';
import { choice, integer, numberedChoice, ranged, text, toggle } from '../spec.ts';
import type { OptionRow, Spec } from '../spec.ts';
import { node, times, twoDigits, type NodeRow, type StripRow } from '../table.ts';
import { delayTime, wholeMilliseconds, type Unit } from '../units.ts';
import { FX_SIDES, STRIP_SOURCES } from './sources.ts';

const COLOR_TOKENS = ['OFF', 'RD', 'GN', 'YE', 'BL', 'MG', 'CY', 'WH'];
const color = choice(
  'colour',
  blocks.COLOR_LABELS.map((label, index) => [`${COLOR_TOKENS[index % 8]}${index < 8 ? '' : 'i'}`, label]),
);
const identity = { name: text('name', 12), icon: integer('icon', 1, 74), color };
const config = node('config', '', identity);
const sourced = (source: number): NodeRow =>
  node('config', '', { ...identity, source: numberedChoice('source', ['Off', ...STRIP_SOURCES], source) });

export const delayNode = node('delay', 'delay', {
  on: toggle(''),
  time: ranged('time', linearLaw(0.3, 500, 4998), delayTime, 0.3, { keyStep: 1 }),
});

const releaseTime: Unit = { ...wholeMilliseconds, pad: (token) => token.padStart(token.length > 2 ? 4 : 3) };
const keysrc = numberedChoice('key source', ['Self', ...STRIP_SOURCES]);
const dynamics = (key: Record<string, Spec>): NodeRow[] =>
  blocks.dynamicsNodes(releaseTime, { pos: blocks.position(1), ...key, mix: blocks.dynamicsMix });

const insert = node('insert', 'insert', {
  on: toggle(''),
  pos: blocks.position(1),
  sel: choice('slot', [
    ['OFF', 'Off'],
    ...FX_SIDES(8).map((side): OptionRow => [side.replace(' ', ''), side]),
    ...times(6, (number): OptionRow => [`AUX${number}`, `Aux ${number}`]),
  ]),
});

const CROSSOVER_TYPES = ['BU6', 'BU12', 'BS12', 'LR12', 'BU18', 'BU24', 'BS24', 'LR24'];
const inputEq = [blocks.eqSwitch, ...blocks.bandNodes(4)];
const busEq = [blocks.eqSwitch, ...blocks.bandNodes(6)];
const outputEq = [blocks.eqSwitch, ...blocks.bandNodes(6, [...blocks.BAND_TYPES, ...CROSSOVER_TYPES])];

const master = { on: blocks.mute, fader: blocks.fader };
const mix = (toMain: 0 | 1): NodeRow =>
  node('mix', '', {
    ...master,
    st: toggle('to main', toMain),
    pan: blocks.pan,
    mono: toggle('to mono'),
    mlevel: blocks.sendLevel('mono level'),
  });

const TAPS: OptionRow[] = [
  ['IN/LC', 'Input'],
  ['<-EQ', 'Pre EQ'],
  ['EQ->', 'Post EQ'],
  ['PRE', 'Pre fader'],
  ['POST', 'Post fader'],
  ['GRP', 'Subgroup'],
];

function sendBlock(
  kind: string,
  title: string,
  count: number,
  taps: OptionRow[],
): {
  nodes: NodeRow[];
  of(root: string): Send[];
} {
  const even = { on: toggle('on', 1), level: blocks.sendLevel('level') };
  const odd = {
    ...even,
    pan: blocks.pan,
    type: choice('tap', taps, 4),
    panFollow: { ...toggle('pan follow'), tokens: ['0', '1'] as const },
  };
  return {
    nodes: times(count, (number) =>
      node(`mix/${twoDigits(number)}`, `send to ${title} ${number}`, number % 2 ? odd : even),
    ),
    of: (root) =>
      times(count, (number) => {
        const own = `${root}/mix/${twoDigits(number)}`;
        const pair = `${root}/mix/${twoDigits(number % 2 ? number : number - 1)}`;
        const target = `/${kind}/${twoDigits(number)}`;
        return { target, level: `${own}/level`, on: `${own}/on`, pan: `${pair}/pan`, tap: `${pair}/type` };
      }),
  };
}

const toBuses = sendBlock('bus', 'Bus', 16, TAPS);
const toMatrices = sendBlock('mtx', 'Matrix', 6, TAPS.slice(0, 5));
const groups = blocks.groupsNode(8, 6);

const channelNodes = [
  delayNode,
  node('preamp', '', {
    trim: blocks.trim,
    invert: blocks.polarity,
    hpon: blocks.lowCutOn,
    hpslope: choice(
      'low cut slope',
      ['12', '18', '24'].map((slope) => [slope, `${slope} dB/oct`]),
      2,
    ),
    hpf: blocks.lowCut,
  }),
  ...blocks.gateNodes(releaseTime, keysrc),
  ...dynamics({ keysrc }),
  insert,
  ...inputEq,
  mix(1),
  ...toBuses.nodes,
  groups,
  blocks.automixNode,
];
const returnNodes = [...inputEq, mix(1), ...toBuses.nodes, groups];
const auxPreamp = node('preamp', '', { trim: blocks.trim, invert: blocks.polarity });
const busNodes = [config, ...dynamics({ keysrc }), insert, ...busEq, mix(0), ...toMatrices.nodes, groups];
const outputProcessing = [...dynamics({}), insert, ...outputEq];
const matrixNodes = [
  config,
  node('preamp', '', { invert: blocks.polarity }),
  ...outputProcessing,
  node('mix', '', master),
  groups,
];

type Own = Pick<StripRow, 'kind' | 'label' | 'short' | 'nodes' | 'sends'>;

function run(
  path: string,
  link: string,
  firstId: number,
  count: number,
  own: (number: number, root: string) => Own,
): StripRow[] {
  const rootOf = (number: number): string => `/${path}/${twoDigits(number)}`;
  return times(count, (number) => ({
    root: rootOf(number),
    number,
    id: firstId + number - 1,
    soloNumber: firstId + number,
    link: blocks.linkOf(link, number, rootOf),
    ...own(number, rootOf(number)),
  }));
}

const mainRow = (
  root: string,
  id: number,
  leaves: Record<string, Spec>,
): Omit<StripRow, 'kind' | 'label' | 'short'> => ({
  root,
  number: 1,
  id,
  soloNumber: id + 1,
  nodes: [config, ...outputProcessing, node('mix', '', leaves), ...toMatrices.nodes, groups],
  sends: toMatrices.of(root),
});

/** All 80 strips, in the order of a scene file. */
export const stripRows = (): StripRow[] => [
  ...run('ch', 'chlink', 0, 32, (number, root) => ({
    kind: 'channel',
    label: `Channel ${number}`,
    short: `Ch ${number}`,
    nodes: [sourced(number), ...channelNodes],
    sends: toBuses.of(root),
  })),
  ...run('auxin', 'auxlink', 32, 8, (number, root) => ({
    kind: 'aux',
    label: `Aux ${number}`,
    short: `Aux ${number}`,
    nodes: [sourced(32 + number), auxPreamp, ...returnNodes],
    sends: toBuses.of(root),
  })),
  ...run('fxrtn', 'fxlink', 40, 8, (number, root) => {
    const side = `${Math.ceil(number / 2)}${number % 2 ? 'L' : 'R'}`;
    const nodes = [config, ...returnNodes];
    return {
      kind: 'return',
      label: `FX return ${side}`,
      short: `FX ${side}`,
      nodes,
      sends: toBuses.of(root),
    };
  }),
  ...run('bus', 'buslink', 48, 16, (number, root) => ({
    kind: 'bus',
    label: `Bus ${number}`,
    short: `Bus ${number}`,
    nodes: busNodes,
    sends: toMatrices.of(root),
  })),
  ...run('mtx', 'mtxlink', 64, 6, (number) => ({
    kind: 'matrix',
    label: `Matrix ${number}`,
    short: `Mtx ${number}`,
    nodes: matrixNodes,
  })),
  {
    ...mainRow('/main/st', 70, { ...master, pan: blocks.pan }),
    kind: 'main',
    label: 'Main LR',
    short: 'Main',
    stereo: true,
  },
  { ...mainRow('/main/m', 71, master), kind: 'mono', label: 'Main mono', short: 'M/C' },
  ...times(8, (number) => blocks.dcaRow(number, 72 + number, config)),
];
