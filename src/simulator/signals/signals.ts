import type { Parameter, Strip, StripKind } from '../../desk/family.ts';
import type { MeterField } from '../../desk/meters.ts';
import type { DeskState } from '../state.ts';
import { decibelsOf, powerOf, settingsOf, type Processor, type Route, type Settings } from './settings.ts';
import type { Stage } from './stage.ts';

/** The levels all through a desk. Signals are taken as unrelated, so they add as powers. */
export interface Signals {
  /** Moves on by one meter reading. */
  advance(): void;
  /** Inputs are metered after the trim; mixes and DCAs after the fader. */
  read(root: string, field: MeterField): number;
  /** dB at each of the RTA's frequencies. */
  spectrum(): number[];
  changed(parameter: Parameter): void;
}

export const READING_MS = 50;

interface Envelope {
  reduction: number;
  heldMs: number;
}

interface Path extends Record<Route['tap'], number> {
  readonly strip: Strip;
  settings: Settings | undefined;
  /** The power that has reached each side of a mix during this reading. */
  readonly sum: [number, number];
  readonly meters: Record<MeterField, number>;
  readonly gate: Envelope;
  readonly dynamics: Envelope;
}

// Each kind is fed only by those before it.
const FLOW: readonly StripKind[] = [
  'channel',
  'aux',
  'return',
  'bus',
  'fxsend',
  'main',
  'mono',
  'matrix',
  'dca',
];
const INPUT_KINDS = FLOW.slice(0, 3);
const EFFECT = { gain: powerOf(-6), tail: powerOf(-1.2) };

/** `attacks` is 1 where the attack lets the level up, as a gate's does, and -1 where it pulls it down. */
function follow(
  envelope: Envelope,
  processor: Processor | undefined,
  level: number,
  attacks: 1 | -1,
): number {
  if (!processor) return (envelope.reduction = 0);
  const gap = processor.reductionAt(Math.max(level, -200)) - envelope.reduction;
  const attacking = gap * attacks >= 0;
  envelope.heldMs = attacking ? 0 : envelope.heldMs + READING_MS;
  if (!attacking && envelope.heldMs <= processor.hold) return envelope.reduction;
  const time = attacking ? processor.attack : processor.release;
  return (envelope.reduction += gap * (1 - Math.exp((-2 * READING_MS) / time)));
}

export function createSignals(state: DeskState, stage: Stage): Signals {
  const { family } = state;
  const paths = new Map(
    FLOW.flatMap((kind) => [...family.strips.values()].filter((strip) => strip.kind === kind)).map(
      (strip): [string, Path] => [
        strip.root,
        {
          strip,
          settings: undefined,
          sum: [0, 0],
          input: 0,
          pre: 0,
          post: 0,
          meters: { level: -Infinity, right: -Infinity, gate: 0, dynamics: 0 },
          gate: { reduction: 0, heldMs: 0 },
          dynamics: { reduction: 0, heldMs: 0 },
        },
      ],
    ),
  );
  const settingsAt = (path: Path): Settings => (path.settings ??= settingsOf(state, stage, path.strip));
  let seconds = 0;

  function inputPower(path: Path): number {
    const { player, effect, gain, noise } = settingsAt(path);
    if (effect) return Math.max((paths.get(effect)?.post ?? 0) * EFFECT.gain, path.input * EFFECT.tail);
    return Math.max(...path.sum) + powerOf(noise) + (player ? powerOf(player.levelAt(seconds) + gain) : 0);
  }

  function carry(path: Path): void {
    const { gate, dynamics, makeUp, fader, muted, dcas, routes } = settingsAt(path);
    const { meters, sum, strip } = path;
    const input = inputPower(path);
    const level = decibelsOf(input);
    meters.gate = follow(path.gate, gate, level, 1);
    meters.dynamics = follow(path.dynamics, dynamics, level + meters.gate, -1);
    const shaping = meters.gate + meters.dynamics + makeUp;
    path.input = input;
    path.pre = muted ? 0 : powerOf(level + shaping);
    path.post = path.pre * powerOf(fader);
    // A DCA's members have its fader in them already.
    if (strip.kind === 'dca' || INPUT_KINDS.includes(strip.kind)) meters.level = level;
    else meters.level = decibelsOf(sum[0]) + shaping + fader;
    meters.right = decibelsOf(sum[1]) + shaping + fader;
    for (const { target, side, tap, share } of routes) {
      const mix = paths.get(target);
      if (mix) mix.sum[side] += path[tap] * share;
    }
    for (const root of dcas) {
      const dca = paths.get(root);
      if (dca) dca.sum[0] = Math.max(dca.sum[0], path.post);
    }
    sum.fill(0);
  }

  /** Power at each frequency, for a power of 1 at the strip's input. */
  function toneOf(path: Path, postEq: boolean, known: Map<Path, number[]>): number[] {
    const { frequencies } = family.rta;
    const { player, effect } = settingsAt(path);
    const tone = frequencies.map((hertz) => powerOf(player?.toneAt(hertz, seconds) ?? -20));
    if (!player && !INPUT_KINDS.includes(path.strip.kind) && path.input > 0) {
      tone.fill(0);
      for (const from of paths.values()) {
        const routes = settingsAt(from).routes.filter(
          ({ target, side }) => target === path.strip.root && !side,
        );
        for (const { tap, share } of routes) {
          if (!known.has(from)) known.set(from, toneOf(from, true, known));
          const weight = (from[tap] * share) / path.input;
          known.get(from)?.forEach((power, bin) => (tone[bin] = (tone[bin] ?? 0) + power * weight));
        }
      }
    } else if (effect) {
      frequencies.forEach((hertz, bin) => (tone[bin] = powerOf(-14 - 2 * Math.log2(hertz / 700) ** 2)));
    }
    const eq = postEq ? settingsAt(path).eq() : [];
    return tone.map((power, bin) => power * (eq[bin] ?? 1));
  }

  return {
    advance() {
      seconds += READING_MS / 1000;
      for (const path of paths.values()) carry(path);
    },
    read: (root, field) => paths.get(root)?.meters[field] ?? -Infinity,
    spectrum() {
      // With no strip chosen it hears the monitors, which carry the main mix.
      const heard = [...paths.values()].find(({ strip }) => family.rta.isOn(strip, state.read));
      const path = heard ?? paths.get(family.main.root);
      if (!path) return [];
      const tone = toneOf(path, family.rta.isPostEq(state.read), new Map());
      return tone.map((power) => decibelsOf(power * path.input));
    },
    changed({ root }) {
      const own = paths.get(root);
      for (const path of own && own.strip.kind !== 'dca' ? [own] : paths.values()) path.settings = undefined;
    },
  };
}
