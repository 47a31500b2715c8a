import type { IncomingMessage, ServerResponse } from 'node:http';

/** Sets what keeps a browser from running, loading or framing anything but the relay's own page. */
export function setProtectiveHeaders(
  { headers: { host = '' } }: IncomingMessage,
  response: ServerResponse,
): void {
  // Before 15.4, Safari does not count sockets as 'self'. A policy has no way to spell an IPv6 address.
  const sockets = /^[a-z\d.-]+(:\d+)?$/i.test(host) ? ` ws://${host} wss://${host}` : '';
  const policy = [
    "default-src 'none'",
    ...['script', 'style', 'img', 'font', 'worker', 'child', 'manifest'].map((kind) => `${kind}-src 'self'`),
    `connect-src 'self'${sockets}`,
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  response.setHeader('Content-Security-Policy', policy.join('; '));
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // With no-referrer, some browsers send "Origin: null" even to the page's own origin.
  response.setHeader('Referrer-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
}
