import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { findDesks, MOST_DESKS } from '../../src/relay/discovery.ts';
import { encode, message } from '../../src/wire/osc.ts';

/** A device on loopback that sends back whatever `answer(probe, count)` gives. */
async function device(answer) {
  const socket = createSocket('udp4');
  let count = 0;
  socket.on('message', (probe, from) => {
    const reply = answer(probe, ++count);
    if (reply) socket.send(reply, from.port, from.address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void socket.close());
  return { host: '127.0.0.1', port: socket.address().port };
}

const xinfo = (name) => encode(message('/xinfo', 'ssss', '0.0.0.0', name, 'X32', '4.06'));

test('a desk that misses the first probe is listed once; an echo of the probe and noise are not', async () => {
  const desk = await device((_, count) => count > 1 && xinfo(`<b>${'x'.repeat(500)}`));
  const others = [await device((probe) => probe), await device(() => Uint8Array.of(1, 2, 3))];
  expect(await findDesks([desk, ...others])).toEqual([
    { address: `127.0.0.1:${desk.port}`, name: `<b>${'x'.repeat(61)}`, model: 'X32', firmware: '4.06' },
  ]);
});

test('the list is bounded', async () => {
  const crowd = await Promise.all(Array.from({ length: MOST_DESKS + 5 }, () => device(() => xinfo('One'))));
  expect(await findDesks(crowd)).toHaveLength(MOST_DESKS);
});
