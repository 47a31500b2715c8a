import { WebSocket } from 'ws';
import { createMixer } from '../../src/store/mixer.ts';

/** A page's real store and connection, without a browser. `onSocket` sees each socket that it opens. */
export function headlessPage(port, onSocket = (_socket) => undefined) {
  const host = `127.0.0.1:${port}`;
  return createMixer({
    openSocket() {
      const socket = new WebSocket(`ws://${host}/`).on('error', () => undefined);
      onSocket(socket);
      return socket;
    },
    probe: async () => (await fetch(`http://${host}/relay/ping`, { signal: AbortSignal.timeout(2000) })).ok,
    nextFrame: (draw) => setTimeout(draw, 16),
  });
}
