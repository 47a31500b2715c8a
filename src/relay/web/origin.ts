import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { TLSSocket } from 'node:tls';

export const isEncrypted = ({ socket }: IncomingMessage): boolean => (socket as TLSSocket).encrypted === true;

function parseHost(host: string | undefined): URL | undefined {
  return host && /^[\w.:[\]-]+$/.test(host) && URL.canParse(`http://${host}`)
    ? new URL(`http://${host}`)
    : undefined;
}

/** The name in a request's Host header: lower case, without port or brackets. */
export const hostNameOf = (request: IncomingMessage): string | undefined =>
  parseHost(request.headers.host)?.hostname.replace(/^\[|\]$|\.$/g, '');

/**
 * Whether the request names this machine. A stranger's domain that was pointed at it (DNS rebinding) does not;
 * an IP address cannot be rebound.
 */
export function isOwnHost(request: IncomingMessage, allowHosts: readonly string[]): boolean {
  const name = hostNameOf(request);
  if (name === undefined) return false;
  const own = hostname().toLowerCase();
  const names = ['localhost', own, `${own.replace(/\..*/, '')}.local`, ...allowHosts];
  return isIP(name) !== 0 || names.some((each) => each.toLowerCase() === name);
}

/** Browsers name the page that asks. Other programs send no Origin. */
export function isSameOrigin({ headers: { origin, host } }: IncomingMessage): boolean {
  if (origin === undefined) return true;
  if (!/^https?:\/\//.test(origin) || !URL.canParse(origin) || !parseHost(host)) return false;
  const page = new URL(origin);
  return page.host === new URL(`${page.protocol}//${host}`).host;
}
