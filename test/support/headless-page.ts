import { once } from 'node:events';
import { get } from 'node:http';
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
    // Not `fetch`, which costs too much when one process plays dozens of pages.
    async probe() {
      const request = get(`http://${host}/relay/ping`, { agent: false, signal: AbortSignal.timeout(2000) });
      const [response] = await once(
        request.on('error', () => undefined),
        'response',
      );
      return response.resume().on('error', () => undefined).statusCode < 300;
    },
    nextFrame: (draw) => setTimeout(draw, 16),
  });
}
