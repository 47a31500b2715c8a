import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

// This client reads and writes OSC by itself, so a fault in src/wire cannot cancel out against it.

const padded = (text) => {
  const bytes = Buffer.from(text, 'latin1');
  return Buffer.concat([bytes, Buffer.alloc(4 - (bytes.length % 4))]);
};

/** The bytes of a message. Without `types` it has no type tag string at all. */
export function oscBytes(address, types?, ...args) {
  if (types === undefined) return padded(address);
  const body = args.map((value, index) => {
    if (types[index] === 's') return padded(value);
    const word = Buffer.alloc(4);
    if (types[index] === 'f') word.writeFloatBE(value);
    else word.writeInt32BE(value);
    return word;
  });
  return Buffer.concat([padded(address), padded(`,${types}`), ...body]);
}

function parse(bytes) {
  let offset = 0;
  const text = () => {
    const end = bytes.indexOf(0, offset);
    const value = bytes.toString('latin1', offset, end);
    offset = (end + 4) & ~3;
    return value;
  };
  const address = text();
  const types = text().slice(1);
  const args = [...types].map((type) => {
    if (type === 's') return text();
    offset += 4;
    return type === 'f' ? bytes.readFloatBE(offset - 4) : bytes.readInt32BE(offset - 4);
  });
  return { address, types, args };
}

/** A socket of its own towards a desk on loopback. It closes when the test ends. */
export async function udpClient(port) {
  const socket = createSocket('udp4');
  socket.bind(0, '127.0.0.1');
  await once(socket, 'listening');
  onTestFinished(() => void socket.close());

  const inbox = [];
  socket.on('message', (bytes) => inbox.push(parse(bytes)));
  const sendBytes = (bytes) => socket.send(bytes, port, '127.0.0.1');
  const send = (address, types?, ...args) => sendBytes(oscBytes(address, types, ...args));

  async function take(address) {
    for (;;) {
      const index = inbox.findIndex((message) => message.address === address);
      if (index >= 0) return inbox.splice(index, 1)[0];
      await once(socket, 'message');
    }
  }

  function ask(address) {
    send(address, '');
    return take(address);
  }

  return {
    port: socket.address().port,
    send,
    sendBytes,
    ask,
    async node(path) {
      send('/node', 's', path);
      return (await take('node')).args[0];
    },
    /** All that has arrived unclaimed. The desk answers in order, so this proves silence without a sleep. */
    async drain() {
      await ask('/status');
      return inbox.splice(0);
    },
  };
}
