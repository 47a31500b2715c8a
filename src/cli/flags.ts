import path from 'node:path';
import type { Family } from '../desk/family.ts';
import { familyOf, MODELS } from '../desk/models.ts';
import { quote } from '../desk/parsed.ts';
import { portFrom } from '../relay/desks/address.ts';

export { parseDesk, parseHost } from '../relay/desks/address.ts';

export const DEFAULT_MODEL = 'X32';
export const DEFAULT_PORT = 8032;

export const parsePort = (text: string): number => portFrom(text, 0);

export function parseFolder(text: string): string {
  if (text.trim()) return path.resolve(text);
  throw new Error('An empty name is not a folder, so give --data-dir a path.');
}

export function familyOfModel(model: string): Family {
  const family = MODELS.includes(model.toUpperCase()) && familyOf(model);
  if (family) return family;
  throw new Error(`There is no model ${quote(model)}, so choose one of ${MODELS.join(', ')}.`);
}

export function parseModel(text: string): string {
  familyOfModel(text);
  return text.toUpperCase();
}
