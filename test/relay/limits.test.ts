import { once } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { familyOf } from '../../src/desk/models.ts';
import { encode, message } from '../../src/wire/osc.ts';
import { RELAY } from '../../src/wire/relay-messages.ts';
import { faderAt, startRig } from '../support/rig.ts';

const FADER = '/ch/01/mix/fader';
const closing = async ({ socket }) => (await once(socket, 'close')).map(String);

function bundle(...parts) {
  const sized = parts.flatMap((part) => [Buffer.from(new Uint32Array([part.length]).buffer).reverse(), part]);
  return Buffer.concat([Buffer.from('#bundle\0'), Buffer.alloc(8), ...sized]);
}

test('a flood is turned away with the limit named, and another client mixes on', async () => {
  const rig = await startRig();
  const [engineer, ...floods] = await Promise.all([1, 2, 3, 4].map(() => rig.client()));
  const closed = floods.map(closing);
  const read = encode(message(FADER));
  for (let count = 0; count < 40_000; count++) floods[0].socket.send(read);
  for (let count = 0; count < 20; count++) floods[1].send(RELAY.snapshot);
  for (let count = 0; count < 20; count++) floods[2].socket.send(bundle(...Array(2000).fill(read)));
  for (const each of closed)
    expect(await each).toEqual(['1008', 'Over the limit of 3000 messages a second.']);

  engineer.send(FADER, 'f', faderAt(100));
  await expect.poll(() => rig.desk.get(FADER)).toBe(faderAt(100));
});

test("one client's thousands of writes do not stand in the way of another's fader", async () => {
  const rig = await startRig({ desk: { band: false } });
  const [bulk, engineer] = [await rig.client(), await rig.client()];
  const sends = [...familyOf('X32').parameters.keys()].filter((address) =>
    /mix\/\d\d\/(level|on)$/.test(address),
  );
  for (const address of sends) bulk.send(address, 'i', 0);
  await expect.poll(() => rig.writes().length, { interval: 1 }).toBeGreaterThan(60);
  engineer.send(FADER, 'f', faderAt(100));
  await expect.poll(() => rig.desk.get(FADER), { interval: 1 }).toBe(faderAt(100));
  expect(sends.length).toBeGreaterThan(1700);
  expect(rig.writes().findIndex(({ address }) => address === FADER)).toBeLessThan(sends.length - 200);
});

test('a frame over 64 KiB closes the socket, and a bundle five deep is refused', async () => {
  const rig = await startRig();
  const [large, deep] = [await rig.client(), await rig.client()];
  large.socket.send(Buffer.alloc(64 * 1024 + 1));
  expect((await closing(large))[0]).toBe('1009');

  const nested = (depth, step) =>
    depth ? bundle(nested(depth - 1, step)) : encode(message(FADER, 'f', faderAt(step)));
  deep.socket.send(nested(5, 1));
  expect((await deep.take(RELAY.error)).args[1]).toMatch(/4 bundles deep/);
  deep.socket.send(nested(4, 2));
  await expect.poll(() => rig.desk.get(FADER)).toBe(faderAt(2));
  expect(rig.writes(FADER).map(({ args }) => args[0])).not.toContain(faderAt(1));
});

test('the 129th client is turned away, until one leaves', async () => {
  const rig = await startRig();
  const clients = await Promise.all(Array.from({ length: 128 }, () => rig.client()));
  const socket = new WebSocket(`ws://127.0.0.1:${rig.relay.port}/`);
  expect(await closing({ socket })).toEqual(['1013', 'The relay is full: it takes 128 clients.']);

  clients[0].socket.close();
  await closing(clients[0]);
  const next = await rig.client();
  next.send(FADER);
  expect((await next.take(FADER)).args).toEqual([rig.desk.get(FADER)]);
});

test('a client that stops reading is dropped, and the others hear every change meanwhile', async () => {
  const rig = await startRig();
  const [stalled, healthy] = [await rig.client({ hello: true }), await rig.client({ hello: true })];
  stalled.socket.pause();
  for (let step = 1; step <= 20; step++) {
    rig.desk.set(FADER, faderAt(step));
    await expect.poll(() => healthy.values.get(FADER)).toBe(faderAt(step));
  }
  // A paused socket learns that it was dropped only when it next writes.
  const isOpen = () => stalled.socket.readyState === WebSocket.OPEN && !stalled.send(FADER);
  await expect.poll(isOpen, { timeout: 25_000, interval: 250 }).toBe(false);
});

test('damaged packets from a client and from the desk stop nothing', async () => {
  const rig = await startRig({ tap: true });
  const client = await rig.client({ hello: true });
  const damage = fc.tuple(fc.nat(), fc.nat(255), fc.nat(), fc.boolean());
  const damaged = (bytes, [at, byte, length, cut]) =>
    bytes.with(at % bytes.length, byte).subarray(0, cut ? length % bytes.length : undefined);

  const damages = fc.sample(damage, { seed: 7, numRuns: 1500 });
  const samples = [
    message(FADER, 'fi', 0.5, 1),
    message('/ch/01/config/name', 's', 'Kick'),
    message(RELAY.beat, 'i', 1),
    message('/relay/meters/strips', 'i', 1),
    message('/ch/01/mix/on', 'b', new Uint8Array(5)),
  ].map((each, index) => (index % 2 ? encode(each) : bundle(encode(each))));
  damages.forEach((each, index) => client.socket.send(damaged(samples[index % samples.length], each)));
  await client.take(RELAY.error);

  let left = 400;
  rig.tap.toRelay = (reply, pass) => {
    if (left > 0 && reply.address !== '/xinfo') pass(damaged(encode(reply), damages[left--]));
    pass();
  };
  await expect.poll(() => left, { timeout: 20_000 }).toBe(0);
  rig.desk.set('/ch/02/mix/fader', faderAt(321));
  await expect.poll(() => client.values.get('/ch/02/mix/fader')).toBe(faderAt(321));
  expect(rig.received.filter(({ address }) => address === '')).toEqual([]);
});
