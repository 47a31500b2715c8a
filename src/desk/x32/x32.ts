import { x32EffectRows } from '../effects/rows.ts';
import { actionTable, CLEAR_SOLO } from '../actions.ts';
import { linkOptionsNode, linksNode, muteGroupsNode, solosNode } from '../blocks.ts';
import type { Family, Strip, StripKind } from '../family.ts';
import { automixNode, recorderNodes, TRANSPORT_ACTION } from '../monitor.ts';
import { buildStrip, buildTable, stripsOfKind, times, type RootRow } from '../table.ts';
import * as inputs from './inputs.ts';
import { meterBanks, rta, rtaRow } from './meters.ts';
import { monitorNodes, TALK_SWITCHES, talkSwitchesNode } from './monitor.ts';
import { outputBlockNodes, outputRows, userOutputsNode } from './outputs.ts';
import { currentScene, showActions, showLists, showRows } from './show.ts';
import { stripRows } from './strips.ts';

const configRow: RootRow = {
  root: '/config',
  nodes: [
    linksNode('chlink', 'channel', 16),
    linksNode('auxlink', 'aux', 4),
    linksNode('fxlink', 'FX return', 4, 1),
    linksNode('buslink', 'bus', 8),
    linksNode('mtxlink', 'matrix', 3),
    muteGroupsNode(6),
    linkOptionsNode('hadly'),
    inputs.userInputsNode,
    inputs.routingSwitchNode,
    inputs.inputBlocksNode('IN', 'inputs', 0),
    inputs.inputBlocksNode('PLAY', 'playback inputs', 16),
    ...outputBlockNodes,
    userOutputsNode,
    ...monitorNodes,
    automixNode('amixenable', 'automix'),
  ],
};

export function createX32(): Family {
  const rows = stripRows();
  const strips = rows.map(buildStrip);
  const of = (...kinds: StripKind[]): Strip[] => stripsOfKind(strips, kinds);
  const [main] = of('main') as [Strip];
  const headampIndices = inputs.headampIndexRow.nodes.map(({ path }) => `/-ha/${path}`);
  return {
    id: 'x32',
    name: 'X32',
    port: 10023,
    echoesWriter: false,
    pushSlots: 4,
    ...buildTable([
      configRow,
      ...rows,
      ...x32EffectRows(),
      ...outputRows(),
      ...inputs.headampRows(),
      inputs.headampIndexRow,
      { root: '/-stat', nodes: [...recorderNodes, solosNode(strips), talkSwitchesNode] },
      ...showRows(),
      rtaRow(strips),
    ]),
    strips: new Map(strips.map((strip) => [strip.root, strip])),
    banks: [
      { id: '1-16', label: '1-16', strips: of('channel').slice(0, 16) },
      { id: '17-32', label: '17-32', strips: of('channel').slice(16) },
      { id: 'aux', label: 'Aux/FX', strips: of('aux', 'return') },
      { id: 'bus', label: 'Bus', strips: of('bus') },
      { id: 'matrix', label: 'Matrix', strips: of('matrix', 'mono') },
      { id: 'dca', label: 'DCA', strips: of('dca') },
    ],
    main,
    meters: meterBanks(strips),
    rta,
    actions: actionTable(CLEAR_SOLO, TRANSPORT_ACTION, ...showActions()),
    lists: showLists(),
    muteGroups: times(6, (number) => `/config/mute/${number}`),
    talkback: TALK_SWITCHES,
    inputLink: '/config/linkcfg/hadly',
    // Older firmware lacks these.
    mayBeAbsent: ['/config/userrout/out', '/config/amixenable'],
    recallHints: ['/-show/prepos/current', '/-undo/time'],
    currentScene,
    inputOf: inputs.inputOf,
    followersOf: ({ key }) => (/^(config\/source|routing\/|userrout\/in)/.test(key) ? headampIndices : []),
  };
}
