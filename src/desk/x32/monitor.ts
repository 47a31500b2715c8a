// Monitor, talkback and the recorder's settings.
import { sendLevel } from '../blocks.ts';
import { linearLaw } from '../laws.ts';
import { MAIN_TAPS, monitorNode, soloMode } from '../monitor.ts';
import { choice, mask, ranged, toggle, type Spec } from '../spec.ts';
import { leafByLeaf, node } from '../table.ts';
import { decibels, delayTime } from '../units.ts';

const KEYS = ['A', 'B'];
const tapeGain = (side: string): Spec => ranged(`gain ${side}`, linearLaw(-6, 24, 61), decibels, 0);

export const TALK_SWITCHES = KEYS.map((key) => `/-stat/talk/${key}`);
export const talkSwitchesNode = leafByLeaf(node('talk', 'talkback', { A: toggle('A'), B: toggle('B') }));

export const monitorNodes = [
  monitorNode(
    ['LR+C', ...MAIN_TAPS, ['AUX56', 'Aux 5-6'], ['AUX78', 'Aux 7-8']],
    {
      dcamode: soloMode('DCA'),
      exclusive: toggle('exclusive solo'),
      followsel: toggle('solo follows select'),
      followsolo: toggle('select follows solo'),
    },
    {
      delay: toggle('delay'),
      delaytime: ranged('delay time', linearLaw(0.3, 500, 4998), delayTime, 0.3, { keyStep: 1 }),
      masterctrl: toggle('uses main fader'),
    },
  ),
  node('talk', 'talkback', {
    enable: toggle('enable'),
    source: choice('microphone', [
      ['INT', 'Internal'],
      ['EXT', 'External'],
    ]),
  }),
  ...KEYS.map((key) =>
    node(`talk/${key}`, `talkback ${key}`, {
      level: { ...sendLevel('level'), initial: 0.75 },
      dim: toggle('dims monitor'),
      latch: toggle('desk button latches'),
      destmap: mask('destinations', 18),
    }),
  ),
  node('tape', 'recorder', { gainL: tapeGain('L'), gainR: tapeGain('R'), autoplay: toggle('plays folder') }),
];
