import type { IncomingMessage } from 'node:http';
import { isLoopback } from '../web/addresses.ts';
import { hostNameOf, isSameOrigin } from '../web/origin.ts';

const FROM_A_PROXY = /^(forwarded|x-forwarded-.*|x-real-ip|via)$/;

export const peerOf = ({ socket }: IncomingMessage): string =>
  (socket.remoteAddress ?? '').replace(/^::ffff:/, '');

/** A loopback peer alone proves nothing: it may be a proxy, or a stranger's page in this computer's browser. */
export function isLocal(request: IncomingMessage): boolean {
  const host = hostNameOf(request) ?? '';
  return (
    isLoopback(peerOf(request)) &&
    (host === 'localhost' || isLoopback(host)) &&
    isSameOrigin(request) &&
    !Object.keys(request.headers).some((name) => FROM_A_PROXY.test(name))
  );
}
