import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { decode } from '../../src/wire/osc.ts';

/**
 * Stands between a relay and a desk on loopback. A test replaces `toDesk` or `toRelay`, which get each message
 * and a `pass` to call now, later or never. `pass(bytes)` sends other bytes instead.
 */
export async function openUdpTap(deskPort) {
  const front = createSocket({ type: 'udp4', recvBufferSize: 1 << 20 });
  await once(front.bind(0, '127.0.0.1'), 'listening');
  // A desk tells its clients apart by their ports, so each keeps a socket of its own.
  const backs = new Map();
  let open = true;
  const passOn = (_message, pass) => pass();
  const tap = { port: front.address().port, toDesk: passOn, toRelay: passOn };
  const forward = (direction, bytes, socket, port) =>
    tap[direction](decode(bytes), (sent = bytes) => open && socket.send(sent, port, '127.0.0.1'));

  front.on('message', (bytes, { port }) => {
    if (!backs.has(port)) {
      const back = createSocket('udp4').bind(0, '127.0.0.1');
      back.on('message', (reply) => forward('toRelay', reply, front, port));
      backs.set(port, back);
    }
    forward('toDesk', bytes, backs.get(port), deskPort);
  });
  tap.close = () => {
    open = false;
    for (const socket of [front, ...backs.values()]) socket.close();
  };
  return tap;
}
