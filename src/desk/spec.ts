import { wireOfValue, type Law } from './laws.ts';
import type { Unit } from './units.ts';

/** A value as it travels: a float on its law's grid, an int, or a string. */
export type WireValue = number | string;

/** Looks a value up by address; undefined while it has not been read. */
export type Read = (address: string) => WireValue | undefined;

interface Described {
  /** What it is, as a phrase that follows its owner's name: "low cut frequency". */
  readonly label: string;
  /** A shorter phrase, where one is clear enough beside a value. */
  readonly brief?: string;
  /** The factory default, as a wire value. */
  readonly initial: WireValue;
  readonly readOnly?: boolean;
  /** Marks a stand-in. The true Spec is the `index`-th of the effect at the address `type`: ask `specOf`. */
  readonly follows?: { readonly type: string; readonly tokens: readonly string[]; readonly index: number };
  /** It changes by itself and may not be pushed, so a client's read asks the desk again. */
  readonly live?: boolean;
  /** Why a person must confirm a change to this value first, if they must. */
  readonly caution?: (value: WireValue) => string | undefined;
}

export interface RangedSpec extends Described {
  readonly kind: 'ranged';
  readonly law: Law;
  readonly unit: Unit;
  /** One key press, in the unit. Without it a key moves one grid point. */
  readonly keyStep?: number;
  /** Controls offer only every n-th step, where sources disagree about the ones between. */
  readonly offerEvery?: number;
}

export interface Option {
  /** As the desk prints it. */
  readonly token: string;
  readonly label: string;
  /** Another spelling that some firmware prints. */
  readonly alias?: string;
}

export interface ChoiceSpec extends Described {
  readonly kind: 'choice';
  readonly options: readonly Option[];
}

export interface ToggleSpec extends Described {
  readonly kind: 'toggle';
  readonly tokens: readonly [off: string, on: string];
  /** The button is lit at 0: a mute is the desk's `on` switched off. */
  readonly inverted?: boolean;
}

export interface MaskSpec extends Described {
  readonly kind: 'mask';
  readonly bits: number;
}

export interface IntegerSpec extends Described {
  readonly kind: 'integer';
  readonly min: number;
  readonly max: number;
}

export interface TextSpec extends Described {
  readonly kind: 'text';
  readonly maxLength: number;
}

/** The one description of a parameter, from which readout, control, validation and text all follow. */
export type Spec = RangedSpec | ChoiceSpec | ToggleSpec | MaskSpec | IntegerSpec | TextSpec;

export function ranged(
  label: string,
  law: Law,
  unit: Unit,
  initial: number,
  more: Pick<RangedSpec, 'keyStep' | 'offerEvery' | 'brief'> = {},
): RangedSpec {
  return { kind: 'ranged', label, law, unit, initial: wireOfValue(law, initial), ...more };
}

/** An option is its token, or `[token, label]`. */
export type OptionRow = string | readonly [token: string, label: string];

export function choice(label: string, rows: readonly OptionRow[], initial = 0): ChoiceSpec {
  const options = rows.map((row) =>
    typeof row === 'string' ? { token: row, label: row } : { token: row[0], label: row[1] },
  );
  return { kind: 'choice', label, options, initial };
}

/** A choice that the desk prints as its number. */
export const numberedChoice = (label: string, labels: readonly string[], initial = 0): ChoiceSpec =>
  choice(
    label,
    labels.map((each, index) => [String(index), each]),
    initial,
  );

export const toggle = (label: string, initial: 0 | 1 = 0): ToggleSpec => ({
  kind: 'toggle',
  label,
  tokens: ['OFF', 'ON'],
  initial,
});

export const mask = (label: string, bits: number): MaskSpec => ({ kind: 'mask', label, bits, initial: 0 });

export const integer = (label: string, min: number, max: number, initial = min): IntegerSpec => ({
  kind: 'integer',
  label,
  min,
  max,
  initial,
});

export const text = (label: string, maxLength: number): TextSpec => ({
  kind: 'text',
  label,
  maxLength,
  initial: '',
});

export const readOnly = <T extends Spec>(spec: T): T => ({ ...spec, readOnly: true });

export const wireTypeOf = (spec: Spec): 'f' | 'i' | 's' =>
  spec.kind === 'ranged' ? 'f' : spec.kind === 'text' ? 's' : 'i';
