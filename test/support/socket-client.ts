import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { decode, encode, message } from '../../src/wire/osc.ts';
import { unpackValues } from '../../src/wire/packed.ts';
import { jsonOf, RELAY } from '../../src/wire/relay-messages.ts';

const flattened = (blob) =>
  Object.entries(unpackValues(blob)).flatMap(([root, leaves]) =>
    Object.entries(leaves).map(([key, value]) => [`${root}/${key}`, value]),
  );

/**
 * A real WebSocket to a relay on loopback, closed when the test ends. With `hello` it greets the relay as a
 * page does and waits for the snapshot. Other options go to `ws`: `origin`, `headers`.
 */
export async function socketClient(port, { hello = false, path = '/', ...options } = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, options);
  onTestFinished(() => socket.terminate());
  /** Every message but the beats, in order. */
  const inbox = [];
  /** The newest value of each address, however it came. */
  const values = new Map();
  /** Every `[address, value]` after the snapshot, in order. */
  const changes = [];
  const send = (address, types = '', ...args) => socket.send(encode(message(address, types, ...args)));
  const all = (address) => inbox.filter((each) => each.address === address);

  socket.on('message', (bytes) => {
    const received = decode(bytes);
    const { address, args } = received;
    if (address === RELAY.beat) return socket.send(bytes);
    inbox.push(received);
    if (address === RELAY.snapshot) values.clear();
    const packed = address === RELAY.snapshot || address === RELAY.values;
    const single = address.startsWith('/relay/') ? [] : [[address, args[0]]];
    for (const change of packed ? flattened(args[0]) : single) {
      values.set(...change);
      if (address !== RELAY.snapshot) changes.push(change);
    }
  });
  await once(socket, 'open');
  socket.on('error', () => undefined);

  /** Waits for a message to this address and takes it out of the inbox. */
  async function take(address) {
    await expect.poll(() => all(address).length, { message: `waiting for ${address}` }).toBeGreaterThan(0);
    return inbox.splice(inbox.indexOf(all(address)[0]), 1)[0];
  }

  if (hello) {
    send(RELAY.hello);
    await take(RELAY.snapshot);
  }
  return {
    socket,
    inbox,
    values,
    changes,
    send,
    all,
    take,
    status: () => all(RELAY.status).map(jsonOf).at(-1),
    /** The values that one address has been given, in order. */
    history: (address) => changes.filter(([each]) => each === address).map(([, value]) => value),
  };
}
