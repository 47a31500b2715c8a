import type { IncomingMessage } from 'node:http';
import type { TLSSocket } from 'node:tls';

// Browsers keep no cookie for longer.
const COOKIE_SECONDS = 400 * 24 * 3600;

// Cookies ignore ports, so two relays on one host need two names.
const cookieName = ({ headers }: IncomingMessage): string =>
  `faderwire-${/:(\d+)$/.exec(headers.host ?? '')?.[1] ?? 'default'}`;

/** The device token that a request carries. */
export function tokenOf(request: IncomingMessage): string | undefined {
  const { authorization = '', cookie = '' } = request.headers;
  const bearer = /^Bearer +([\w-]+)$/i.exec(authorization);
  return (bearer ?? new RegExp(`(?:^|;) *${cookieName(request)}=([\\w-]+)`).exec(cookie))?.[1];
}

export function cookieFor(request: IncomingMessage, token: string): string {
  const secure = (request.socket as TLSSocket).encrypted ? '; Secure' : '';
  return `${cookieName(request)}=${token}; Path=/; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Strict${secure}`;
}
