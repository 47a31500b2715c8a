import type { Server, Socket } from 'node:net';
import { isLoopback } from './addresses.ts';

/** Room for every client behind one proxy, and as many requests. */
export const MOST_FROM_ONE_ADDRESS = 256;
const MOST_IN_ALL = 2048;

/** Bounds the connections that anyone can hold without joining. The relay's own computer is never crowded out. */
export function limitConnections(server: Server): void {
  const held = new Map<string, number>();
  let total = 0;

  function count(address: string, change: number): number {
    const now = (held.get(address) ?? 0) + change;
    if (now > 0) held.set(address, now);
    else held.delete(address);
    total += change;
    return now;
  }

  server.on('connection', (socket: Socket) => {
    const address = (socket.remoteAddress ?? '').replace(/^::ffff:/, '');
    socket.once('close', () => count(address, -1));
    if (count(address, 1) > MOST_FROM_ONE_ADDRESS || (total > MOST_IN_ALL && !isLoopback(address)))
      socket.destroy();
  });
}
