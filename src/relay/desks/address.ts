import { isIP, isIPv6 } from 'node:net';
import { quote } from '../../desk/parsed.ts';

export interface DeskTarget {
  readonly host: string;
  /** Without one, the port of every family is tried. */
  readonly port?: number;
}

export const addressText = ({ host, port }: DeskTarget): string => (port ? `${host}:${port}` : host);

export function portFrom(text: string, lowest: number): number {
  if (/^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= 65535) return Number(text);
  throw new Error(`${quote(text)} is not a port, so give a whole number from ${lowest} to 65535.`);
}

export function parseHost(text: string): string {
  // A resolver would read "192.168.1" as 192.168.0.1, and "010" as octal: some other device.
  const name = /^\w[\w.-]*$/.test(text) && !/^[\d.]+$/.test(text);
  if (name || isIP(text)) return text.toLowerCase();
  throw new Error(`${quote(text)} is not a host, so give a bare name or IP address, such as 192.168.1.20.`);
}

/** Reads HOST[:PORT], or throws a sentence. */
export function parseDesk(text: string): DeskTarget {
  if (isIPv6(text) || text.startsWith('[')) {
    throw new Error('A desk speaks only IPv4, so give an IPv4 address or a name.');
  }
  const [, host = text, port] = /^([^:/]*):([^:/]*)$/.exec(text) ?? [];
  return { host: parseHost(host), port: port === undefined ? undefined : portFrom(port, 1) };
}
