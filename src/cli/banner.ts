import { isIPv6 } from 'node:net';
import { renderUnicodeCompact } from 'uqr';
import type { Surroundings } from './surroundings.ts';

const isEveryInterface = (host: string): boolean => host === '0.0.0.0' || host === '::';
const isLoopback = (host: string): boolean => host.startsWith('127.') || host === '::1';

// A tablet is likelier to share a home router's range than a VPN's, a container's or a self-assigned one.
const LIKELIEST_FIRST = [/^192\.168\./, /^10\./, /^(?!169\.254\.)/, /^/];
const rank = (address: string): number => LIKELIEST_FIRST.findIndex((range) => range.test(address));

export const hostAndPort = (host: string, port: number): string =>
  `${isIPv6(host) ? `[${host}]` : host}:${port}`;

function networkHosts(host: string, surroundings: Surroundings): string[] {
  if (!isEveryInterface(host)) return isLoopback(host) ? [] : [host];
  return surroundings
    .interfaces()
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address)
    .sort((a, b) => rank(a) - rank(b));
}

function qrCode(url: string, colour: boolean): string[] {
  const rows = renderUnicodeCompact(url, { border: 2 }).split('\n');
  // Bright white on black whatever the terminal's theme, since some cameras cannot read an inverted code.
  return rows.map((row) => `  ${colour ? `\x1b[97;40m${row}\x1b[0m` : row}`);
}

/** The URLs that reach a relay bound to `host`, and a QR code of the one that a tablet most likely needs. */
export function banner(host: string | undefined, port: number, surroundings: Surroundings): string {
  const bound = host ?? '0.0.0.0';
  const urlOf = (name: string): string => `http://${hostAndPort(name, port)}/`;
  const local = (isEveryInterface(bound) ? ['localhost'] : isLoopback(bound) ? [bound] : []).map(urlOf);
  const network = networkHosts(bound, surroundings).map(urlOf);
  return [
    ...local.map((url) => `  On this computer:  ${url}`),
    ...network.map((url) => `  On the network:    ${url}`),
    '',
    ...qrCode(network[0] ?? local[0] ?? urlOf(bound), surroundings.colour),
    '',
    'Press Ctrl+C to stop.',
  ].join('\n');
}
