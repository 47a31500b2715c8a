import { twoDigits } from '../../desk/table.ts';
import { INPUTS, type Input, type Section } from './inputs.ts';
import { DELAY_TIME, EFFECT_TYPES, mask, onOff, processing, RUNG_OUT, under } from './lines.ts';

interface Grouping {
  readonly color: string;
  readonly dca?: number;
  readonly muteGroup?: number;
  /** The section's level in a monitor mix that has no wishes about it. */
  readonly monitor: number;
  /** Send levels by effect bus. */
  readonly effects?: Readonly<Record<number, number>>;
}

export const SECTIONS: Readonly<Record<Section, Grouping>> = {
  Drums: { color: 'RD', dca: 1, muteGroup: 1, monitor: -24, effects: { 14: -14 } },
  Percussion: { color: 'RD', dca: 1, muteGroup: 1, monitor: -26, effects: { 14: -16 } },
  Bass: { color: 'BL', dca: 2, muteGroup: 1, monitor: -18 },
  Guitars: { color: 'GN', dca: 3, muteGroup: 1, monitor: -16, effects: { 16: -22 } },
  Keys: { color: 'CY', dca: 4, muteGroup: 1, monitor: -15 },
  Horns: { color: 'YE', dca: 5, muteGroup: 2, monitor: -20, effects: { 13: -15 } },
  Vocals: { color: 'MG', dca: 6, muteGroup: 3, monitor: -9, effects: { 13: -10, 15: -18 } },
  Speech: { color: 'WH', monitor: -12 },
};

/** Buses 1 to 10: each mix, and the section that its player wants on top. */
const MONITORS: readonly (readonly [name: string, wants: Section, fader: number])[] = [
  ['Vocal Wedge', 'Vocals', 0],
  ['Gtr Wedge', 'Guitars', -2],
  ['Bass Wedge', 'Bass', -1.5],
  ['Keys Wedge', 'Keys', -3],
  ['Horn Wedge', 'Horns', -4],
  ['Drum Fill', 'Drums', 1],
  ['Vocal IEM L', 'Vocals', -5],
  ['Vocal IEM R', 'Vocals', -5],
  ['Drum IEM L', 'Drums', -6],
  ['Drum IEM R', 'Drums', -6],
];
const WEDGES = 6;
const EFFECTS = ['Hall', 'Plate', 'Delay', 'Chorus'];
const FIRST_EFFECT_BUS = 13;
const MATRICES = ['Front Fill', 'Subs', 'Balcony', 'Foyer'];

const GRAPHIC_EQS = [
  `/fx/5/par ${RUNG_OUT} 0 ${RUNG_OUT.replace('-6 -3.5', '-1 -5')} 0`,
  '/bus/01/insert ON POST FX5L',
  '/bus/02/insert ON POST FX5R',
  '/fx/6 GEQ',
  '/fx/6/par -6 -3 0 0 1 1.5 0 0 -1.5 -2.5 -2 -1 0 0 0 0 0 0 0 0 -1 -2 -1.5 0 0 0 0.5 1 1.5 1 0 0',
  '/main/st/insert ON POST FX6L',
];

const groups = (dca?: number, muteGroup?: number): string => `grp ${mask(dca, 8)} ${mask(muteGroup, 6)}`;

function monitorSends(input: Input, pan: number): string[] {
  return MONITORS.map(([, wants], index) => {
    const wedge = index < WEDGES;
    const usual = SECTIONS[input.section].monitor + Math.round(input.fader / 2);
    const loudOnStage = wedge && input.section === 'Drums' && !input.names[0].startsWith('Kick');
    const level = wants === input.section ? Math.round(input.fader / 2) - 2 : loudOnStage ? '-oo' : usual;
    return `mix/${twoDigits(index + 1)} ON ${level}${index % 2 === 0 ? ` ${wedge ? 0 : pan} PRE` : ''}`;
  });
}

function channel(input: Input, side: number, number: number): string[] {
  const { color, dca, muteGroup, effects = {} } = SECTIONS[input.section];
  const stereo = input.names.length === 2;
  const pan = stereo ? side * 200 - 100 : (input.pan ?? 0);
  const lines = [
    `config "${input.names[side]}" ${input.icon} ${color}`,
    `preamp +0.0 ${onOff(input.invert)} ${onOff(input.lowCut)} 24 ${input.lowCut ?? 20}`,
    ...processing(input),
    `mix ${onOff(!input.muted)} ${input.fader} ON ${pan}`,
    ...monitorSends(input, pan),
    ...Object.entries(effects).map(([bus, level]) => `mix/${bus} ON ${level}`),
    groups(dca, muteGroup),
  ];
  return [
    ...under(`/ch/${twoDigits(number)}`, lines),
    `/headamp/0${twoDigits(number - 1)} ${input.gain} ${onOff(input.phantom)}`,
    ...(side === 1 ? [`/config/chlink/${number - 1}-${number} ON`] : []),
  ];
}

function monitorBuses(): string[] {
  return MONITORS.flatMap(([name, wants, fader], index) => {
    const wedge = index < WEDGES;
    return under(`/bus/${twoDigits(index + 1)}`, [
      `config "${name}" ${wedge ? 63 : 53} ${SECTIONS[wants].color}i`,
      `mix ON ${fader} OFF ${wedge ? 0 : (index % 2) * 200 - 100}`,
      groups(wedge ? 8 : undefined, wedge ? 5 : undefined),
      ...(wedge ? ['eq ON', 'eq/1 LCut 80', `eq/4 PEQ ${2000 + index * 350} -4.5 6`] : []),
    ]);
  });
}

function effectLoops(): string[] {
  return EFFECTS.flatMap((name, index) => [
    `/fx/${index + 1} ${EFFECT_TYPES[index]}`,
    ...under(`/bus/${FIRST_EFFECT_BUS + index}`, [`config "${name}" 61 CYi`, 'mix ON 0 OFF']),
    ...['L', 'R'].flatMap((letter, side) =>
      under(`/fxrtn/${twoDigits(index * 2 + side + 1)}`, [
        `config "${name} ${letter}" 61 CY`,
        `mix ON ${-6 - index * 3} ON ${side * 200 - 100}`,
        groups(7, 4),
      ]),
    ),
  ]);
}

/** A band on an X32 after its soundcheck, as the lines of a scene. */
export function x32Band(): string[] {
  const sides = INPUTS.flatMap((input) => input.names.map((_, side) => ({ input, side })));
  return [
    ...sides.flatMap(({ input, side }, index) => channel(input, side, index + 1)),
    ...under('/auxin/07', ['config "Playback L" 60 WH', 'mix OFF -12 ON -100']),
    ...under('/auxin/08', ['config "Playback R" 60 WH', 'mix OFF -12 ON +100']),
    ...monitorBuses(),
    ...effectLoops(),
    DELAY_TIME,
    ...GRAPHIC_EQS,
    ...under('/config', ['auxlink/7-8 ON', 'fxlink ON ON ON ON', 'buslink OFF OFF OFF ON ON']),
    ...under('/config', ['talk ON INT', 'talk/A -10 ON OFF %000000001111111111']),
    ...MATRICES.flatMap((name, index) => [
      ...under(`/mtx/${twoDigits(index + 1)}`, [`config "${name}" 66 WHi`, `mix ON ${-2 - index * 2}`]),
      `/main/st/mix/${twoDigits(index + 1)} ON 0`,
    ]),
    ...under('/main/st', ['config "Main" 66 WH', 'mix ON -2', 'eq ON', 'eq/2 PEQ 160 -2.5 2.5']),
    ...Object.entries(SECTIONS).flatMap(([name, { dca, color }]) =>
      dca && name !== 'Percussion' ? [`/dca/${dca}/config "${name}" 70 ${color}`, `/dca/${dca} ON 0`] : [],
    ),
    ...under('/dca', ['7/config "Effects" 61 CY', '7 ON -3', '8/config "Wedges" 63 WHi', '8 ON 0']),
  ];
}
