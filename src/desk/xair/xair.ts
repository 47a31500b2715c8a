import { xairEffectRows } from '../effects/rows.ts';
import { actionTable, CLEAR_SOLO } from '../actions.ts';
import { anySoloNode, linkOptionsNode, linksNode, muteGroupsNode, solosNode } from '../blocks.ts';
import type { Dialect, Family, Strip, StripKind } from '../family.ts';
import { automixNode, recorderNodes, TRANSPORT_ACTION } from '../monitor.ts';
import { buildStrip, buildTable, leafByLeaf, stripsOfKind, times, type RootRow } from '../table.ts';
import { headampRows, inputsWith, type Sockets } from './inputs.ts';
import { meterBanks, rta, rtaRow } from './meters.ts';
import { outputRows, soloNode } from './outputs.ts';
import { currentScene, LAST_SNAPSHOT, snapshotActions, snapshotList, snapshotRow } from './snapshots.ts';
import { stripRows } from './strips.ts';

const configRow = (): RootRow => ({
  root: '/config',
  nodes: [
    linksNode('chlink', 'channel', 8),
    linksNode('buslink', 'bus', 3),
    // Sources disagree on the fields of this node's text.
    leafByLeaf(linkOptionsNode('preamp')),
    muteGroupsNode(4),
    soloNode,
    automixNode('amixenable', 'automix'),
    automixNode('amixlock', 'automix lock'),
  ],
});

export function createXAir(sockets: Sockets, dialect: Dialect): Family {
  const rows = stripRows(dialect);
  const strips = rows.map(buildStrip);
  const of = (...kinds: StripKind[]): Strip[] => stripsOfKind(strips, kinds);
  const [main] = of('main') as [Strip];
  // The models without inputs 17 and 18 have a recorder in place of the USB interface.
  const hasRecorder = !sockets.hasAuxPair;
  // The solo numbers have a gap, and no source gives the layout of their text.
  const statusRow = {
    root: '/-stat',
    nodes: [...(hasRecorder ? recorderNodes : [anySoloNode]), leafByLeaf(solosNode(strips))],
  };
  return {
    id: 'xair',
    name: 'X-Air',
    port: 10024,
    echoesWriter: true,
    pushSlots: 8,
    ...buildTable([
      configRow(),
      ...rows,
      ...xairEffectRows(),
      ...outputRows(),
      ...headampRows(),
      statusRow,
      snapshotRow(),
      rtaRow(strips),
    ]),
    strips: new Map(strips.map((strip) => [strip.root, strip])),
    banks: [
      { id: '1-16', label: '1-16', strips: of('channel') },
      { id: 'aux', label: 'Aux/FX', strips: of('aux', 'return') },
      { id: 'bus', label: 'Bus', strips: of('bus', 'fxsend') },
      { id: 'dca', label: 'DCA', strips: of('dca') },
    ],
    main,
    meters: meterBanks(strips),
    rta,
    actions: actionTable(CLEAR_SOLO, ...(hasRecorder ? [TRANSPORT_ACTION] : []), ...snapshotActions()),
    lists: [snapshotList()],
    muteGroups: times(4, (number) => `/config/mute/${number}`),
    inputLink: '/config/linkcfg/preamp',
    disputed: of('channel').map(({ root }) => `${root}/gate/mode`),
    mayBeAbsent: headampRows()
      .slice(sockets.mics)
      .map(({ root }) => root),
    recallHints: [LAST_SNAPSHOT],
    currentScene,
    inputOf: inputsWith(sockets),
    followersOf: () => [],
  };
}
