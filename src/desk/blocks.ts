// The rows that every family shares.
import type { StereoLink, Strip } from './family.ts';
import { levelLaw, linearLaw, logLaw, SILENCE } from './laws.ts';
import { choice, mask, ranged, readOnly, toggle } from './spec.ts';
import type { OptionRow, RangedSpec, Spec, ToggleSpec } from './spec.ts';
import { leafByLeaf, node, times, type NodeRow, type StripRow } from './table.ts';
import * as units from './units.ts';

const HUES = ['Off', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];
export const COLOR_LABELS = [...HUES, ...HUES.map((hue) => `${hue}, inverted`)];

const sendLaw = levelLaw(161);
const panLaw = linearLaw(-100, 100, 101);
const frequencyLaw = logLaw(20, 20000, 201);

export const fader = ranged('level', levelLaw(1024), units.level, SILENCE, { keyStep: 1 });
export const sendLevel = (label: string): RangedSpec =>
  ranged(label, sendLaw, units.level, SILENCE, { keyStep: 1 });
export const mute: ToggleSpec = { ...toggle('mute', 1), inverted: true };
export const pan = ranged('pan', panLaw, units.pan, 0);
export const trim = ranged('trim', linearLaw(-18, 18, 145), units.gain, 0, { keyStep: 0.5 });
export const polarity = toggle('polarity invert');
export const lowCutOn = toggle('low cut');
export const lowCut = ranged('low cut frequency', logLaw(20, 400, 101), units.wholeHertz, 20, {
  brief: 'low cut',
});
export const micGain = ranged('gain', linearLaw(-12, 60, 145), units.gain, 0);
export const phantom: ToggleSpec = {
  ...toggle('48 V'),
  caution: (on) =>
    on
      ? 'Phantom power can damage ribbon microphones and unbalanced sources, and thumps in an open channel.'
      : 'A microphone or DI that needs phantom power goes silent, and an open channel may thump.',
};

const attack = (initial: number): Spec =>
  ranged('attack', linearLaw(0, 120, 121), units.wholeMilliseconds, initial);
const hold = (initial: number): Spec => ranged('hold', logLaw(0.02, 2000, 101), units.holdTime, initial);
const release = (unit: units.Unit, initial: number): Spec =>
  ranged('release', logLaw(5, 4000, 101), unit, initial);

const keyFilter = (block: string, title: string): NodeRow =>
  node(`${block}/filter`, `${title} key filter`, {
    on: toggle(''),
    type: choice(
      'type',
      [
        ['LC6', 'Low cut 6'],
        ['LC12', 'Low cut 12'],
        ['HC6', 'High cut 6'],
        ['HC12', 'High cut 12'],
        ...['1.0', '2.0', '3.0', '5.0', '10.0'].map((q): OptionRow => [q, `Band, Q ${q}`]),
      ],
      6,
    ),
    f: ranged('frequency', frequencyLaw, units.hertz, 990.9),
  });

export const GATE_MODES = [
  ['EXP2', 'Exp 2:1'],
  ['EXP3', 'Exp 3:1'],
  ['EXP4', 'Exp 4:1'],
  ['GATE', 'Gate'],
  ['DUCK', 'Duck'],
] as const;
export const gateMode = choice('mode', GATE_MODES, 3);

export const gateNodes = (releaseUnit: units.Unit, keysrc: Spec, mode: Spec = gateMode): NodeRow[] => [
  node('gate', 'gate', {
    on: toggle(''),
    mode,
    thr: ranged('threshold', linearLaw(-80, 0, 161), units.decibels, -80),
    range: ranged('range', linearLaw(3, 60, 58), units.decibels, 60),
    attack: attack(1),
    hold: hold(502),
    release: release(releaseUnit, 983),
    keysrc,
  }),
  keyFilter('gate', 'gate'),
];

// Sources give 21 or 51 steps. A grid of 1 % reads both, and multiples of 10 % lie on both.
export const dynamicsMix = ranged('mix', linearLaw(0, 100, 101), units.percent, 100, { offerEvery: 10 });

export const position = (initial: number): Spec =>
  choice(
    'position',
    [
      ['PRE', 'Pre EQ'],
      ['POST', 'Post EQ'],
    ],
    initial,
  );

const RATIOS = '1.1 1.3 1.5 2.0 2.5 3.0 4.0 5.0 7.0 10 20 100'.split(' ');

/** The families order the leaves between `release` and `auto` differently. */
export const dynamicsNodes = (releaseUnit: units.Unit, tail: Record<string, Spec>): NodeRow[] => [
  node('dyn', 'compressor', {
    on: toggle(''),
    mode: choice('mode', [
      ['COMP', 'Comp'],
      ['EXP', 'Exp'],
    ]),
    det: choice('detector', [['PEAK', 'Peak'], 'RMS']),
    env: choice(
      'envelope',
      [
        ['LIN', 'Lin'],
        ['LOG', 'Log'],
      ],
      1,
    ),
    thr: ranged('threshold', linearLaw(-60, 0, 121), units.decibels, 0),
    ratio: choice(
      'ratio',
      RATIOS.map((ratio) => [ratio, `${ratio}:1`]),
      5,
    ),
    knee: ranged('knee', linearLaw(0, 5, 6), units.count, 1),
    mgain: ranged('make-up gain', linearLaw(0, 24, 49), units.makeUpGain, 0),
    attack: attack(10),
    hold: hold(10),
    release: release(releaseUnit, 151),
    ...tail,
    auto: toggle('auto time'),
  }),
  keyFilter('dyn', 'compressor'),
];

export const BAND_TYPES: readonly OptionRow[] = [
  ['LCut', 'Low cut'],
  ['LShv', 'Low shelf'],
  'PEQ',
  'VEQ',
  ['HShv', 'High shelf'],
  ['HCut', 'High cut'],
];

const BAND_FREQUENCIES = { 4: [124.7, 496.6, 1970, 10020], 6: [79.6, 158.9, 496.6, 1970, 5020, 10020] };
const bandGain = ranged('gain', linearLaw(-15, 15, 121), units.eqGain, 0, { keyStep: 0.5 });
const bandQuality = ranged('Q', logLaw(10, 0.3, 72), units.quality, 2);

export const bandNodes = (count: 4 | 6, types: readonly OptionRow[] = BAND_TYPES): NodeRow[] =>
  BAND_FREQUENCIES[count].map((frequency, index) =>
    node(`eq/${index + 1}`, `EQ band ${index + 1}`, {
      type: choice('type', types, index === count - 1 ? 4 : index === 0 && count === 6 ? 1 : 2),
      f: ranged('frequency', frequencyLaw, units.hertz, frequency),
      g: bandGain,
      q: bandQuality,
    }),
  );

export const eqSwitch = node('eq', 'EQ', { on: toggle('') });

export const groupsNode = (dcas: number, muteGroups: number): NodeRow =>
  node('grp', '', { dca: mask('DCA groups', dcas), mute: mask('mute groups', muteGroups) });

export const automixNode = node('automix', 'automix', {
  group: choice('group', [['OFF', 'Off'], 'X', 'Y']),
  weight: ranged('weight', linearLaw(-12, 12, 49), units.padded(units.gain, 5), 0),
});

export const muteGroupsNode = (count: number): NodeRow =>
  node(
    'mute',
    '',
    times(count, (number) => [String(number), toggle(`mute group ${number}`)] as const),
  );

const pairName = (left: number): string => `${left}-${left + 1}`;

const linkSwitch = (pair: string, initial: 0 | 1): ToggleSpec => ({
  ...toggle(`${pair} link`, initial),
  caution: (on) =>
    on
      ? 'The desk copies the left strip’s settings over the right’s. Unlinking does not bring them back.'
      : undefined,
});

export const linksNode = (path: string, title: string, pairs: number, initial: 0 | 1 = 0): NodeRow =>
  node(
    path,
    title,
    times(pairs, (pair) => [pairName(pair * 2 - 1), linkSwitch(pairName(pair * 2 - 1), initial)] as const),
  );

/** The link of strip `number`, given how its kind spells a root. */
export function linkOf(path: string, number: number, rootOf: (number: number) => string): StereoLink {
  const left = number % 2 ? number : number - 1;
  return { address: `/config/${path}/${pairName(left)}`, left: rootOf(left), right: rootOf(left + 1) };
}

export const linkOptionsNode = (inputLeaf: string): NodeRow =>
  node('linkcfg', 'links share', {
    [inputLeaf]: toggle('input', 1),
    eq: toggle('EQ', 1),
    dyn: toggle('dynamics', 1),
    fdrmute: toggle('fader and mute', 1),
  });

export const anySoloNode = leafByLeaf(node('', '', { solo: readOnly(toggle('any solo')) }));

export const solosNode = (strips: readonly Strip[]): NodeRow =>
  node(
    'solosw',
    '',
    strips.map(({ solo, label }) => [solo.slice(-2), toggle(`${label} solo`)] as const),
  );

export const dcaRow = (number: number, soloNumber: number, config: NodeRow): StripRow => ({
  root: `/dca/${number}`,
  kind: 'dca',
  number,
  label: `DCA ${number}`,
  short: `DCA ${number}`,
  soloNumber,
  nodes: [node('', '', { on: mute, fader }), config],
});

/** The 31 bands of a graphic EQ: `1k25`, and "1.25 kHz". */
export const THIRD_OCTAVES =
  '20 25 31.5 40 50 63 80 100 125 160 200 250 315 400 500 630 800 1k 1k25 1k6 2k 2k5 3k15 4k 5k 6k3 8k 10k 12k5 16k 20k'
    .split(' ')
    .map((token) => ({ token, label: units.hertzUnit(() => token).format(0) }));
