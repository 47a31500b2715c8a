// The rows of the monitor section and the USB recorder, which the families share.
import type { Action } from './actions.ts';
import { anySoloNode, sendLevel } from './blocks.ts';
import { linearLaw } from './laws.ts';
import { choice, integer, ranged, readOnly, text, toggle, type OptionRow, type Spec } from './spec.ts';
import { leafByLeaf, node, type NodeRow } from './table.ts';
import { decibels, wholeDecibels } from './units.ts';

export const soloMode = (owner: string): Spec => choice(`${owner} solo`, ['PFL', 'AFL']);

export const MAIN_TAPS: OptionRow[] = [
  ['LRPFL', 'LR PFL'],
  ['LRAFL', 'LR AFL'],
];

/** Each family has leaves of its own after the solo modes, and after mono. */
export const monitorNode = (
  sources: readonly OptionRow[],
  afterModes: Record<string, Spec> = {},
  afterMono: Record<string, Spec> = {},
): NodeRow =>
  node('solo', 'monitor', {
    level: { ...sendLevel('level'), initial: 0.75 },
    source: choice('source', [['OFF', 'Off'], 'LR', ...sources], sources.indexOf(MAIN_TAPS[1] ?? '') + 2),
    sourcetrim: ranged('source trim', linearLaw(-18, 18, 73), decibels, 0),
    chmode: soloMode('channel'),
    busmode: soloMode('bus'),
    ...afterModes,
    dimatt: ranged('dim amount', linearLaw(-40, 0, 41), wholeDecibels, -20),
    dim: toggle('dim'),
    mono: toggle('mono'),
    ...afterMono,
    mute: toggle('mute'),
    dimpfl: toggle('dim for PFL'),
  });

export const automixNode = (path: string, title: string): NodeRow =>
  node(path, title, { X: toggle('X'), Y: toggle('Y') });

export const TAPE = '/-stat/tape';
export const TAPE_STATE = `${TAPE}/state`;
export const DRIVE = '/-stat/usbmounted';
export const TRANSPORT = { stop: 0, pause: 1, play: 2, recordPause: 3, record: 4 } as const;

const live = (spec: Spec): Spec => ({ ...readOnly(spec), live: true });
const MOST_SECONDS = 2 ** 31 - 1;

/** In place of `anySoloNode`. No source shows the recorder's text as a desk prints it. */
export const recorderNodes: NodeRow[] = [
  { ...anySoloNode, leaves: [...anySoloNode.leaves, ['usbmounted', live(toggle('USB drive', 1))]] },
  leafByLeaf(
    node('tape', 'recorder', {
      state: live(
        choice('state', [
          'Stopped',
          'Paused',
          'Playing',
          'Recording paused',
          'Recording',
          'Winding',
          'Rewinding',
        ]),
      ),
      file: live(text('file', 255)),
      etime: live(integer('elapsed time', 0, MOST_SECONDS)),
      // While recording, an X32 also reports dropouts here, as -(dropouts + 1).
      rtime: live(integer('remaining time', -MOST_SECONDS, MOST_SECONDS, 0)),
    }),
  ),
];

/** An action, because a repeated "record" could start a second file, and a repeated "stop" end someone else's. */
export const TRANSPORT_ACTION: Action = {
  address: TAPE_STATE,
  label: 'The recorder command',
  args: [integer('state', 0, TRANSPORT.record)],
  alters: [TAPE],
};
