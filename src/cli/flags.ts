import { isIP, isIPv6 } from 'node:net';
import type { Family } from '../desk/family.ts';
import { familyOf, MODELS } from '../desk/models.ts';
import { quote } from '../desk/parsed.ts';

export interface DeskTarget {
  readonly host: string;
  readonly port?: number;
}

export const DEFAULT_MODEL = 'X32';

function portFrom(text: string, lowest: number): number {
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= 65535) return Number(text);
  throw new Error(`${quote(text)} is not a port, so give a whole number from ${lowest} to 65535.`);
}

export const parsePort = (text: string): number => portFrom(text, 0);

export function parseHost(text: string): string {
  // A resolver would read "192.168.1" as 192.168.0.1, and "010" as octal: some other device.
  const name = /^\w[\w.-]*$/.test(text) && !/^[\d.]+$/.test(text);
  if (name || isIP(text)) return text.toLowerCase();
  throw new Error(`${quote(text)} is not a host, so give a bare name or IP address, such as 192.168.1.20.`);
}

export function parseDesk(text: string): DeskTarget {
  if (isIPv6(text) || text.startsWith('[')) {
    throw new Error('A desk speaks only IPv4, so give --desk an IPv4 address or a name.');
  }
  const [, host = text, port] = /^([^:/]*):([^:/]*)$/.exec(text) ?? [];
  return { host: parseHost(host), port: port === undefined ? undefined : portFrom(port, 1) };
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
