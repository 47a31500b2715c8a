import { createSocket } from 'node:dgram';
import { encode, message } from '../../../src/wire/osc.ts';
import { faderOf, ROOTS } from './channels.ts';

/** Moves all 32 faders at the desk, 20 times a second, until the returned function is called. */
export function moveFaders(deskPort: number): () => void {
  const socket = createSocket('udp4');
  const timer = setInterval(() => {
    ROOTS.forEach((root, index) => {
      // Neighbours move alike, because some are linked.
      const wire = 0.55 + 0.25 * Math.sin(performance.now() / 700 + (index >> 1));
      socket.send(encode(message(faderOf(root), 'f', wire)), deskPort, '127.0.0.1');
    });
  }, 50);
  return () => {
    clearInterval(timer);
    socket.close();
  };
}
