import type { Dialect, Family } from './family.ts';
import { createX32 } from './x32/x32.ts';
import { createXAir } from './xair/xair.ts';

const FAMILIES = [
  {
    models: ['X32', 'X32C', 'X32P', 'X32RACK', 'X32CORE', 'M32', 'M32C', 'M32R'],
    pattern: /^[XM]32/,
    create: createX32,
  },
  {
    models: ['XR18', 'X18', 'MR18'],
    pattern: /^(XR|X|MR)18/,
    create: (dialect: Dialect): Family => createXAir({ mics: 16, lines: 0, hasAuxPair: true }, dialect),
  },
  {
    models: ['XR16'],
    pattern: /^XR16/,
    create: (dialect: Dialect): Family => createXAir({ mics: 8, lines: 8, hasAuxPair: false }, dialect),
  },
  {
    models: ['XR12', 'MR12'],
    pattern: /^[XM]R12/,
    create: (dialect: Dialect): Family => createXAir({ mics: 4, lines: 8, hasAuxPair: false }, dialect),
  },
];

export const MODELS: readonly string[] = FAMILIES.flatMap(({ models }) => models);

/** The UDP ports that desks listen on. */
export const DESK_PORTS: readonly number[] = [10023, 10024];

const built = new Map<string, Family>();

/** The table for a model string from `/xinfo`, or undefined for a desk that has none. */
export function familyOf(model: string, dialect: Dialect = 'usual'): Family | undefined {
  const entry = FAMILIES.find(({ pattern }) => pattern.test(model.toUpperCase()));
  if (!entry) return undefined;
  const key = `${entry.pattern.source} ${dialect}`;
  if (!built.has(key)) built.set(key, entry.create(dialect));
  return built.get(key);
}
