// One strip's parameters, boiled down to the numbers that shape its level.
import { equaliserOf, filtersOf } from '../../desk/equaliser.ts';
import type { Strip } from '../../desk/family.ts';
import { responseOf } from '../../desk/filters.ts';
import { SILENCE } from '../../desk/laws.ts';
import { switchOf } from '../../desk/mixes.ts';
import { readingsOf } from '../../desk/readings.ts';
import { compressorOf, compressorOutput, gateOf, gateOutput } from '../../desk/transfer.ts';
import { bitsOf } from '../../desk/values.ts';
import type { DeskState } from '../state.ts';
import type { Player } from './players.ts';
import type { Stage } from './stage.ts';

/** A gate, expander, ducker or compressor. Levels in dB, times in ms. */
export interface Processor {
  /** The reduction that it settles on for a steady level: 0 or less. */
  reductionAt(level: number): number;
  readonly attack: number;
  readonly hold: number;
  readonly release: number;
}

/** A share of a strip's power that reaches one side of a mix. */
export interface Route {
  readonly target: string;
  readonly side: 0 | 1;
  readonly tap: 'input' | 'pre' | 'post';
  readonly share: number;
}

export interface Settings {
  readonly player?: Player | undefined;
  /** The root of the mix that an effect return hears. */
  readonly effect?: string | undefined;
  /** dB between the player's own level and the strip's input meter. */
  readonly gain: number;
  /** The preamp's hiss, in dBFS. */
  readonly noise: number;
  readonly gate?: Processor | undefined;
  readonly dynamics?: Processor | undefined;
  readonly makeUp: number;
  /** The fader with its DCAs, in dB; -Infinity when anything mutes the strip. */
  readonly fader: number;
  /** By its own switch, a mute group or a DCA. */
  readonly muted: boolean;
  readonly dcas: readonly string[];
  readonly routes: readonly Route[];
  /** The power gain of the low cut and the EQ at each of the RTA's frequencies. */
  eq(): readonly number[];
}

export const powerOf = (decibels: number): number => 10 ** (decibels / 10);
export const decibelsOf = (power: number): number => 10 * Math.log10(power);

const NOISE_DB = -112;
const DEEPEST_DB = -60;
const TAPS: Readonly<Record<string, Route['tap']>> = {
  'IN/LC': 'input',
  IN: 'input',
  POST: 'post',
  GRP: 'post',
};

export function settingsOf({ family, read }: DeskState, stage: Stage, strip: Strip): Settings {
  const { root } = strip;
  const readings = readingsOf(family, read);
  const isOn = (address: string): boolean => read(address) === 1;
  const real = (address: string | undefined): number => readings.real(address ?? '') ?? 0;
  const level = (address: string): number => (real(address) <= SILENCE ? -Infinity : real(address));

  function processor(block: string, outputAt: (level: number) => number): Processor | undefined {
    if (!isOn(`${root}/${block}/on`)) return undefined;
    const time = (leaf: string): number => real(`${root}/${block}/${leaf}`);
    const reductionAt = (input: number): number => Math.max(DEEPEST_DB, outputAt(input) - input);
    return { reductionAt, attack: time('attack'), hold: time('hold'), release: time('release') };
  }

  /** Constant power: half to each side in the centre. */
  const panned = (pan: string | undefined, side: number): number =>
    Math.sin((((side ? 1 : -1) * real(pan) + 100) * Math.PI) / 400) ** 2;

  function routes(): Route[] {
    const sends = strip.sends.map((send): Route => {
      const tap = readings.token(send.tap) ?? '';
      const link = family.strips.get(send.target)?.link;
      const side = link && isOn(link.address) ? panned(send.pan, Number(link.right === send.target)) : 1;
      const on = switchOf(family, send, read);
      const share = on && !isOn(on) ? 0 : tap === 'GRP' ? 1 : powerOf(level(send.level));
      return { target: send.target, side: 0, tap: TAPS[tap] ?? 'pre', share: share * side };
    });
    const toMain = isOn(`${root}/mix/st`) || isOn(`${root}/mix/lr`);
    for (const side of toMain ? ([0, 1] as const) : [])
      sends.push({ target: family.main.root, side, tap: 'post', share: panned(strip.pan, side) });
    const mono = isOn(`${root}/mix/mono`) && strips.find(({ kind }) => kind === 'mono');
    if (mono)
      sends.push({ target: mono.root, side: 0, tap: 'post', share: powerOf(level(`${root}/mix/mlevel`)) });
    return sends.filter(({ share }) => share > 0);
  }

  const strips = [...family.strips.values()];
  const groups = (leaf: string): number[] => bitsOf(Number(read(`${root}/grp/${leaf}`) ?? 0));
  const dcaNumbers = groups('dca');
  const dcas = strips.filter(({ kind, number }) => kind === 'dca' && dcaNumbers.includes(number));
  const muted =
    [strip, ...dcas].some(({ on }) => !isOn(on)) ||
    groups('mute').some((group) => isOn(family.muteGroups[group - 1] ?? ''));
  const { source = '', headamp, idleTrim } = family.inputOf(strip, read) ?? {};
  const player = stage.players.get(source);
  const unpowered = headamp && player?.needsPhantom && !isOn(`${headamp}/phantom`);
  const preamp = headamp ? real(`${headamp}/gain`) : 0;
  const trim = idleTrim ? 0 : real(`${root}/preamp/trim`) + real(`${root}/preamp/rtntrim`);
  const gate = gateOf(family, root, read);
  const compressor = compressorOf(family, root, read);
  let eq: number[] | undefined;
  return {
    player: unpowered ? undefined : player,
    effect: stage.effects.get(root),
    gain: trim + (headamp ? preamp - (player?.gain ?? 0) : 0),
    noise: headamp ? NOISE_DB + preamp + trim : -Infinity,
    gate: gate && processor('gate', (input) => gateOutput(gate, input)),
    dynamics:
      compressor && processor('dyn', (input) => compressorOutput({ ...compressor, makeUp: 0 }, input)),
    makeUp: isOn(`${root}/dyn/on`) ? real(`${root}/dyn/mgain`) : 0,
    fader: muted ? -Infinity : [strip, ...dcas].reduce((sum, { fader }) => sum + level(fader), 0),
    muted,
    dcas: dcas.map((dca) => dca.root),
    routes: routes(),
    eq() {
      const equaliser = eq ? undefined : equaliserOf(family, strip, read);
      return (eq ??= responseOf(equaliser ? filtersOf(equaliser) : [], family.rta.frequencies).map(powerOf));
    },
  };
}
