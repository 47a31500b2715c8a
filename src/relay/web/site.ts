import { createServer, STATUS_CODES } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Grant } from '../../wire/roles.ts';
import { NOT_JOINED, serveApi, type Route } from './api.ts';
import { setProtectiveHeaders } from './headers.ts';
import { isOwnHost, isSameOrigin } from './origin.ts';
import { openPageFiles } from './page-files.ts';

export interface HttpsOnly {
  /** Whether the request came over plain http from another device. */
  bars(request: IncomingMessage): boolean;
  /** True when it has answered the request, as it does all that it bars. */
  answers(request: IncomingMessage, response: ServerResponse): boolean;
}

export interface SiteOptions {
  readonly httpsOnly?: HttpsOnly;
  readonly pageDir: string;
  readonly allowHosts: readonly string[];
  readonly routes: readonly Route[];
  /** Undefined for a device that has not joined. */
  grantOf(request: IncomingMessage): Grant | undefined;
  onSocket(socket: WebSocket, request: IncomingMessage): void;
}

export const MAX_FRAME_BYTES = 64 * 1024;

const FOREIGN_HOST =
  'This relay does not answer to that name. Open it by its IP address, or start it with --allow-host.';

function answer(response: ServerResponse, status: number, text: string): void {
  response
    .writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' })
    .end(text);
}

function refuseUpgrade(socket: Duplex, status: number, text: string): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  socket.end(`${head}\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`, () => socket.destroy());
}

/** The page and its socket, on one origin. */
export function createSite({
  httpsOnly,
  pageDir,
  allowHosts,
  routes,
  grantOf,
  onSocket,
}: SiteOptions): Server {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES, clientTracking: false });
  const servePage = openPageFiles(pageDir);

  const server = createServer((request, response) => {
    setProtectiveHeaders(request, response);
    if (!isOwnHost(request, allowHosts)) return answer(response, 403, FOREIGN_HOST);
    if (httpsOnly?.answers(request, response)) return;
    if (request.url === '/relay/ping') return answer(response, 200, 'faderwire');
    if (request.url?.startsWith('/relay/')) return void serveApi(routes, grantOf, request, response);
    if (!servePage(request, response)) answer(response, 404, 'There is nothing at this address.');
  });

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => undefined);
    if (!isOwnHost(request, allowHosts)) return refuseUpgrade(socket, 403, FOREIGN_HOST);
    if (httpsOnly?.bars(request))
      return refuseUpgrade(socket, 403, 'This relay takes sockets only over wss.');
    if (!isSameOrigin(request))
      return refuseUpgrade(socket, 403, 'Only the relay’s own page may open its socket.');
    if (request.url?.split('?')[0] !== '/') return refuseUpgrade(socket, 404, 'The socket is at /.');
    if (!grantOf(request)) return refuseUpgrade(socket, 401, NOT_JOINED);
    sockets.handleUpgrade(request, socket, head, onSocket);
  });
  return server;
}
