import type { IncomingMessage } from 'node:http';
import { isEncrypted } from '../web/origin.ts';

// Browsers keep no cookie for longer.
const COOKIE_SECONDS = 400 * 24 * 3600;

// Cookies ignore ports, so two relays on one host need two names. So do the two schemes: a browser lets no
// http page replace a Secure cookie, which would lock devices out of a relay that has gone back to http.
const cookieName = (request: IncomingMessage): string =>
  `${isEncrypted(request) ? '__Host-' : ''}faderwire-${/:(\d+)$/.exec(request.headers.host ?? '')?.[1] ?? 'default'}`;

/** The device token that a request carries. */
export function tokenOf(request: IncomingMessage): string | undefined {
  const { authorization = '', cookie = '' } = request.headers;
  const bearer = /^Bearer +([\w-]+)$/i.exec(authorization);
  return (bearer ?? new RegExp(`(?:^|;) *${cookieName(request)}=([\\w-]+)`).exec(cookie))?.[1];
}

export function cookieFor(request: IncomingMessage, token: string): string {
  const secure = isEncrypted(request) ? '; Secure' : '';
  return `${cookieName(request)}=${token}; Path=/; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Strict${secure}`;
}
