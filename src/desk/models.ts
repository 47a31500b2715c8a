import type { Family } from './family.ts';
import { createX32 } from './x32/x32.ts';

const FAMILIES = [
  {
    models: ['X32', 'X32C', 'X32P', 'X32RACK', 'X32CORE', 'M32', 'M32C', 'M32R'],
    pattern: /^[XM]32/,
    create: createX32,
  },
];

export const MODELS: readonly string[] = FAMILIES.flatMap(({ models }) => models);

/** The UDP ports that desks listen on. */
export const DESK_PORTS: readonly number[] = [10023, 10024];

const built = new Map<unknown, Family>();

/** The table for a model string from `/xinfo`, or undefined for a desk that has none. */
export function familyOf(model: string): Family | undefined {
  const entry = FAMILIES.find(({ pattern }) => pattern.test(model.toUpperCase()));
  if (!entry) return undefined;
  if (!built.has(entry)) built.set(entry, entry.create());
  return built.get(entry);
}
