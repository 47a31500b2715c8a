import { isIPv4, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';

export interface NetworkAddress {
  readonly address: string;
  readonly netmask: string;
  readonly family: string;
  readonly internal: boolean;
}

export const ownInterfaces = (): NetworkAddress[] =>
  Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);

export const isEveryInterface = (host: string): boolean => host === '0.0.0.0' || host === '::';

export const isLoopback = (host: string): boolean =>
  (isIPv4(host) && host.startsWith('127.')) || host === '::1';

// A tablet is likelier to share a home router's range than a VPN's, a container's or a self-assigned one.
const LIKELIEST_FIRST = [/^192\.168\./, /^10\./, /^(?!169\.254\.)/, /^/];
const rank = (address: string): number => LIKELIEST_FIRST.findIndex((range) => range.test(address));

export const hostAndPort = (host: string, port: number): string =>
  `${isIPv6(host) ? `[${host}]` : host}:${port}`;

/** The addresses at which other devices reach a server bound to `host`, the likeliest first. */
export function networkHosts(host: string, interfaces: () => NetworkAddress[]): string[] {
  if (!isEveryInterface(host)) return isLoopback(host) ? [] : [host];
  return interfaces()
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address)
    .sort((a, b) => rank(a) - rank(b));
}
