import { createSocket } from 'node:dgram';
import { decode, encode, type OscMessage } from '../../wire/osc.ts';

export interface DeskSocket {
  send(message: OscMessage, port: number): void;
  close(): void;
}

/** A UDP socket that hears one IPv4 address only, and drops whatever is not OSC. */
export function openDeskSocket(
  ip: string,
  onMessage: (message: OscMessage, port: number) => void,
): DeskSocket {
  // The address is already resolved; the default lookup would hold each datagram back a tick.
  const socket = createSocket({
    type: 'udp4',
    recvBufferSize: 1 << 20,
    lookup: (address, _options, done) => done(null, address, 4),
  });
  let open = true;
  // A send fails while the network is down. That is loss like any other, and everything is retried or polled.
  socket.on('error', () => undefined);
  socket.on('message', (bytes, from) => {
    const received = from.address === ip ? decode(bytes) : undefined;
    if (received) onMessage(received, from.port);
  });
  socket.bind(0, ip.startsWith('127.') ? '127.0.0.1' : '0.0.0.0');
  return {
    send(message, port) {
      if (open) socket.send(encode(message), port, ip);
    },
    close() {
      if (open) socket.close();
      open = false;
    },
  };
}
