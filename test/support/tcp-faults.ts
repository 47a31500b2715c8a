import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { after, fate, seeded } from './faults.ts';

function frameLength(bytes) {
  if (bytes.length < 2) return Infinity;
  const short = bytes[1] & 127;
  const head = short === 126 ? 4 : short === 127 ? 10 : 2;
  if (bytes.length < head) return Infinity;
  const length = head === 2 ? short : head === 4 ? bytes.readUInt16BE(2) : bytes.readUInt32BE(6);
  return head + (bytes[1] & 128 ? 4 : 0) + length;
}

/** Cuts a stream into whole WebSocket frames once it has been upgraded. */
function splitter(onBytes, onFrame) {
  let rest;
  return (chunk) => {
    if (rest) rest = Buffer.concat([rest, chunk]);
    else if (/^upgrade: websocket/im.test(chunk.toString('latin1', 0, 2048))) {
      const end = chunk.indexOf('\r\n\r\n') + 4;
      onBytes(chunk.subarray(0, end));
      rest = chunk.subarray(end);
    } else return onBytes(chunk);
    for (let length; (length = frameLength(rest)) <= rest.length; rest = rest.subarray(length))
      onFrame(rest.subarray(0, length));
  };
}

/**
 * Stands between pages and a relay on loopback. `set(toRelay, toPage)` takes, at any time:
 * - what TCP can do: `delay` and `jitter` in order, and `stall`, which keeps the bytes until the next `set`;
 * - what it cannot: `frames`, faults as `fate` takes them, for each frame or those that contain `frames.only`.
 */
export async function openTcpFaults(relayPort, seed = 1) {
  const random = seeded(seed);
  const pipes = new Set();
  let faults = { toRelay: {}, toPage: {} };

  function join(from, to, direction) {
    const queue = [];
    let timer;
    const pipe = { from, dead: false, flush };
    function flush() {
      clearTimeout(timer);
      while (queue.length > 0 && !faults[direction].stall && !pipe.dead) {
        const wait = queue[0].due - performance.now();
        if (wait > 0) return void (timer = setTimeout(flush, wait));
        const { bytes } = queue.shift();
        if (bytes) to.write(bytes);
        else {
          to.end();
          pipes.delete(pipe);
        }
      }
    }
    function carry(bytes?) {
      if (pipe.dead) return;
      const { delay = 0, jitter = 0 } = faults[direction];
      queue.push({ bytes, due: performance.now() + delay + random() * jitter });
      flush();
    }
    function carryFrame(frame) {
      const { frames } = faults[direction];
      if (!frames || !frame.includes(frames.only ?? '')) return carry(frame);
      for (const delay of fate(random, frames)) after(delay, () => carry(frame));
    }
    pipes.add(pipe);
    from.setNoDelay().on('data', splitter(carry, carryFrame));
    from.on('error', () => undefined).on('close', () => carry());
  }

  const server = createServer((page) => {
    const relay = connect(relayPort, '127.0.0.1');
    join(page, relay, 'toRelay');
    join(relay, page, 'toPage');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    port: server.address().port,
    set(toRelay, toPage = toRelay) {
      faults = { toRelay, toPage };
      for (const pipe of pipes) pipe.flush();
    },
    /** Every open connection goes dead for good, and neither end is told. New ones work. */
    blackHole() {
      for (const pipe of pipes) pipe.dead = true;
    },
    reset() {
      for (const { from } of pipes) {
        if (from.readyState === 'open') from.resetAndDestroy();
        else from.destroy();
      }
      pipes.clear();
    },
    close() {
      server.close();
      proxy.reset();
    },
  };
  return proxy;
}
