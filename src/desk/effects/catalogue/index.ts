import { COLOUR } from './colour.ts';
import { COMBINED } from './combined.ts';
import { DELAYS } from './delays.ts';
import { DYNAMICS } from './dynamics.ts';
import type { Effect } from './effect.ts';
import { EQUALISERS } from './equalisers.ts';
import { MODULATION } from './modulation.ts';
import { REVERBS } from './reverbs.ts';

export type { Category, Effect, Graphic, Section } from './effect.ts';

/** Every type, by category. This is not the order in which a desk numbers them. */
export const EFFECTS: readonly Effect[] = [
  ...REVERBS,
  ...DELAYS,
  ...MODULATION,
  ...COMBINED,
  ...EQUALISERS,
  ...DYNAMICS,
  ...COLOUR,
];

const BY_TOKEN = new Map(EFFECTS.map((effect) => [effect.token, effect]));

/** Sources spell the dual midrange EQ in two ways. */
export const effectOf = (token: string): Effect | undefined =>
  BY_TOKEN.get(token === 'PQ52' ? 'PQ5S' : token);
