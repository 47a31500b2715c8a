import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import { createServer } from 'node:tls';
import type { Certificates } from './certificates.ts';

const TLS_HANDSHAKE = 0x16;
const PATIENCE_MS = 15_000;
const RECHECK_MS = 3000;

/** Makes an HTTP server speak TLS too, to every connection that opens with it. Gives the function that ends this. */
export async function addTls(
  server: Server,
  certificates: Certificates,
  log?: (line: string) => void,
): Promise<() => void> {
  // Both kinds end up in the one server, whose limits and timeouts then hold for both.
  const speakers = server.listeners('connection');
  const speakHttp = (socket: Socket): void => speakers.forEach((speak) => speak.call(server, socket));
  let shown = await certificates.current();
  const tls = createServer({ ...shown, handshakeTimeout: PATIENCE_MS }, speakHttp);
  tls.on('tlsClientError', (_, socket) => socket.destroy());

  const sockets = new Set<Socket>();
  server.removeAllListeners('connection').on('connection', (socket: Socket) => {
    sockets.add(socket);
    const silence = setTimeout(() => socket.destroy(), PATIENCE_MS);
    socket.on('error', () => undefined);
    socket.on('close', () => {
      clearTimeout(silence);
      sockets.delete(socket);
    });
    socket.once('readable', () => {
      clearTimeout(silence);
      const opening = socket.read() as Buffer | null;
      if (!opening) return void socket.destroy();
      socket.unshift(opening);
      if (opening[0] === TLS_HANDSHAKE) tls.emit('connection', socket);
      else speakHttp(socket);
    });
  });

  let hasFailed = false;
  async function renew(): Promise<void> {
    try {
      const next = await certificates.current();
      if (next !== shown) tls.setSecureContext(next);
      shown = next;
      hasFailed = false;
    } catch (error) {
      if (!hasFailed)
        log?.(
          `The certificate could not be renewed (${(error as Error).message}), so the last one stays in use.`,
        );
      hasFailed = true;
    }
  }
  const timer = setInterval(() => void renew(), RECHECK_MS).unref();

  return () => {
    clearInterval(timer);
    for (const socket of sockets) socket.destroy();
  };
}
