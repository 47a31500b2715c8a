import type { Family } from '../desk/family.ts';
import { familyOf, MODELS } from '../desk/models.ts';
import { quote } from '../desk/parsed.ts';
import { portFrom } from '../relay/desks/address.ts';

export { parseDesk, parseHost } from '../relay/desks/address.ts';

export const DEFAULT_MODEL = 'X32';

export const parsePort = (text: string): number => portFrom(text, 0);

export function familyOfModel(model: string): Family {
  const family = MODELS.includes(model.toUpperCase()) && familyOf(model);
  if (family) return family;
  throw new Error(`There is no model ${quote(model)}, so choose one of ${MODELS.join(', ')}.`);
}

export function parseModel(text: string): string {
  familyOfModel(text);
  return text.toUpperCase();
}
