import type { Spec } from '../../spec.ts';
import { readToken } from '../../tokens.ts';

export type Category = 'Reverb' | 'Delay' | 'Modulation' | 'Combined' | 'Equaliser' | 'Dynamics' | 'Colour';

/** A run of parameters that belong together. Both ends are indices, and both are included. */
export interface Section {
  readonly title: string;
  readonly from: number;
  readonly to: number;
}

/** One side of a graphic EQ, as parameter indices. */
export interface Graphic {
  readonly name?: string;
  readonly bands: readonly number[];
  readonly master: number;
}

export interface Effect {
  /** The type as the desk prints it. */
  readonly token: string;
  readonly name: string;
  readonly category: Category;
  /** Index 0 is `par/01`. */
  readonly parameters: readonly Spec[];
  /** Where there are any, they cover every parameter once, in order. */
  readonly sections?: readonly Section[];
  /** The index of the delay time, in ms, that tap tempo sets. */
  readonly tempo?: number;
  readonly graphic?: readonly Graphic[];
}

export type Layout = Omit<Effect, 'token' | 'name' | 'category'>;

export function sectioned(...parts: (readonly [title: string, rows: readonly Spec[]])[]): Layout {
  let next = 0;
  return {
    parameters: parts.flatMap(([, rows]) => rows),
    sections: parts.map(([title, rows]) => ({ title, from: next, to: (next += rows.length) - 1 })),
  };
}

/** The same rows for one side, tap or band, so that each label stays unique when read aloud. */
export const suffixed = (suffix: string, rows: readonly Spec[]): Spec[] =>
  rows.map((row) => ({ ...row, label: `${row.label} ${suffix}` }));

export const dual = (rows: readonly Spec[]): Layout =>
  sectioned(['Side A', suffixed('A', rows)], ['Side B', suffixed('B', rows)]);

type Define = (token: string, name: string, layout: Layout | readonly Spec[], factory: string) => Effect;

/**
 * Defines the types of one category. `factory` is a type's settings as a desk prints them, kept apart from the
 * rows so that types can share those. A line shorter than the type starts again, as side B repeats side A.
 */
export const effectsIn =
  (category: Category): Define =>
  (token, name, layout, factory) => {
    const laidOut = 'parameters' in layout ? layout : { parameters: layout };
    const settings = factory.split(' ');
    const parameters = laidOut.parameters.map((spec, index) => {
      const read = readToken(spec, settings[index % settings.length] ?? '');
      if (!read.ok) throw new Error(`The factory ${spec.label} of ${token} is wrong: ${read.reason}.`);
      return { ...spec, initial: read.value.value };
    });
    return { token, name, category, ...laidOut, parameters };
  };
