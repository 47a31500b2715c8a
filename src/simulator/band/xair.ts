import { COLOR_LABELS } from '../../desk/blocks.ts';
import type { Family, Strip } from '../../desk/family.ts';
import { headampOf } from '../../desk/headamps.ts';
import { stripsOfKind, times, twoDigits } from '../../desk/table.ts';
import { BAND, recordSide, type Player } from '../signals/players.ts';
import type { Stage } from '../signals/stage.ts';
import { INPUTS, type Input, type Section } from './inputs.ts';
import { DELAY_TIME, EFFECT_TYPES, mask, onOff, processing, RUNG_OUT, under } from './lines.ts';
import { SECTIONS } from './x32.ts';

/** By the number of mic sockets. On the smaller desks, whoever is left goes into the line inputs. */
const LINE_UPS: Readonly<Record<number, string>> = {
  16: 'Kick In, Snare Top, Hi-Hat, Floor Tom, Overhead L, Overhead R, Bass DI, Lead Gtr, Keys L, Keys R, Acoustic, Sax, Lead Vocal, Gtr Vocal, Keys Vocal, Host',
  8: 'Kick In, Snare Top, Overhead L, Overhead R, Lead Vocal, Gtr Vocal, Keys Vocal, Host, Keys L, Keys R, Bass DI, Lead Gtr, Rhythm Gtr, Acoustic, Organ, Synth',
  4: 'Kick In, Snare Top, Lead Vocal, Gtr Vocal, Keys L, Keys R, Bass DI, Lead Gtr, Rhythm Gtr, Acoustic, Organ, Synth',
};
const COLORS = ['OFF', 'RD', 'GN', 'YE', 'BL', 'MG', 'CY', 'WH'];
const DCAS: readonly (readonly [name: string, ...sections: [Section, ...Section[]]])[] = [
  ['Drums', 'Drums'],
  ['Guitars', 'Guitars', 'Bass'],
  ['Keys', 'Keys', 'Horns'],
  ['Vocals', 'Vocals'],
];
const MONITORS: readonly (readonly [name: string, wants: Section])[] = [
  ['Vocal Wedge', 'Vocals'],
  ['Gtr Wedge', 'Guitars'],
  ['Bass Wedge', 'Bass'],
  ['Drum Fill', 'Drums'],
  ['Keys IEM L', 'Keys'],
  ['Keys IEM R', 'Keys'],
];
const WEDGES = 4;
const EFFECTS = ['Hall', 'Plate', 'Delay', 'Chorus'];
const FIRST_EFFECT = 13;
const LOUDEST_LINE_GAIN = 20;

const colorOf = (section: Section): number => COLORS.indexOf(SECTIONS[section].color);

interface Place {
  readonly strip: Strip;
  readonly name: string;
  readonly input: Input;
  readonly player: Player;
  readonly headamp: string;
  readonly isMic: boolean;
}

function placesOn(family: Family): Place[] {
  const sockets = stripsOfKind([...family.strips.values()], ['channel']).map((strip) => {
    const headamp = headampOf(family, strip, (address) => family.parameters.get(address)?.spec.initial) ?? '';
    return { strip, headamp, isMic: family.parameters.has(`${headamp}/phantom`) };
  });
  const names = LINE_UPS[sockets.filter(({ isMic }) => isMic).length]?.split(', ') ?? [];
  const everyone = INPUTS.flatMap((input) => input.names.map((name) => ({ name, input })));
  return sockets.flatMap((socket, index) => {
    const at = everyone.findIndex(({ name }) => name === names[index]);
    const [member, player] = [everyone[at], BAND[at]];
    if (!member || !player) return [];
    const onLine = { ...player, needsPhantom: false, gain: Math.min(player.gain, LOUDEST_LINE_GAIN - 6) };
    return { ...socket, ...member, player: socket.isMic ? player : onLine };
  });
}

function channel({ strip: { root, number }, name, input, player, headamp, isMic }: Place): string[] {
  const { section, fader } = input;
  const { monitor, muteGroup, effects = {} } = SECTIONS[section];
  const side = input.names.indexOf(name);
  const pan = input.names.length === 2 ? side * 200 - 100 : (input.pan ?? 0);
  const dca = DCAS.findIndex(([, ...sections]) => sections.includes(section)) + 1;
  return [
    ...under(root, [
      `config "${name}" ${colorOf(section)}`,
      `preamp +0.0 OFF ${onOff(input.invert)} ${onOff(input.lowCut)} ${input.lowCut ?? 20}`,
      ...processing(input),
      `mix ${onOff(!input.muted)} ${fader} ON ${pan}`,
      ...MONITORS.map(([, wants], index) => {
        const level = Math.round(fader / 2) + (wants === section ? -2 : monitor);
        return `mix/${twoDigits(index + 1)} ${level} OFF PRE${index === WEDGES ? ` ${pan}` : ''}`;
      }),
      ...Object.entries(effects).map(
        ([bus, level]) => `mix/${twoDigits(Number(bus) - FIRST_EFFECT + MONITORS.length + 1)} ${level}`,
      ),
      `grp ${mask(dca, 4)} ${mask(muteGroup, 4)}`,
    ]),
    isMic ? `${headamp} ${input.gain} ${onOff(input.phantom)}` : `${headamp} ${player.gain}`,
    ...(side === 1 ? [`/config/chlink/${number - 1}-${number} ON`] : []),
  ];
}

/** A smaller band after its soundcheck, on the sockets that this model has, as the lines of a scene. */
export const xairBand = (family: Family): string[] => [
  ...placesOn(family).flatMap(channel),
  ...under('/rtn/aux', ['config "Playback" 7', 'mix OFF -12']),
  ...MONITORS.flatMap(([name, wants], index) =>
    under(`/bus/${index + 1}`, [
      `config "${name}" ${colorOf(wants) + COLOR_LABELS.length / 2}`,
      ...(index < WEDGES
        ? [`mix ON ${-index}`, 'eq ON GEQ', `geq ${RUNG_OUT}`]
        : [`mix ON -5 OFF ${(index % 2) * 200 - 100}`]),
    ]),
  ),
  '/config/buslink OFF OFF ON',
  ...EFFECTS.flatMap((name, index) => [
    `/fx/${index + 1} ${EFFECT_TYPES[index]}`,
    ...under(`/fxsend/${index + 1}`, [`config "${name}" 14`, 'mix ON 0']),
    ...under(`/rtn/${index + 1}`, [`config "${name}" 6`, `mix ON ${-6 - index * 3}`, 'grp %0000 %1000']),
  ]),
  DELAY_TIME,
  ...under('/lr', ['config "Main" 7', 'mix ON -2', 'eq ON', 'eq/2 PEQ 160 -2.5 2.5']),
  ...DCAS.flatMap(([name, section], index) => [
    `/dca/${index + 1}/config "${name}" ${colorOf(section)}`,
    `/dca/${index + 1} ON 0`,
  ]),
];

/** The band on the sockets and on USB, a record on the aux return, and each effect between its send and return. */
export const xairStage = (family: Family): Stage => ({
  players: new Map([
    ...placesOn(family).flatMap(({ strip, player }) =>
      ['In', 'USB'].map((group) => [`${group} ${strip.number}`, player] as const),
    ),
    ...['In 17-18', 'USB 17-18', 'USB playback'].map((source) => [source, recordSide(0)] as const),
  ]),
  effects: new Map(times(EFFECTS.length, (number) => [`/rtn/${number}`, `/fxsend/${number}`] as const)),
});
