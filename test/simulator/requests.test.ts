import fc from 'fast-check';
import { expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { oscBytes } from '../support/udp-client.ts';
import { pushed, start } from './start.ts';

const FADER = '/ch/01/mix/fader';

test('it says who it is, also to a request with no type tag string', async () => {
  const { client } = await start({ model: 'M32R', name: 'Stage' });
  for (const address of ['/info', '/xinfo']) client.send(address);
  expect(await client.drain()).toEqual([
    { address: '/info', types: 'ssss', args: ['V2.07', 'osc-server', 'M32R', '4.06'] },
    { address: '/xinfo', types: 'ssss', args: ['127.0.0.1', 'Stage', 'M32R', '4.06'] },
  ]);
  expect((await client.ask('/status')).args).toEqual(['active', '127.0.0.1', 'osc-server']);
});

test.each([
  [FADER, 'f', 0.5, 'f', Math.fround(511 / 1023)],
  [FADER, 'f', 0.75, 'f', Math.fround(767 / 1023)],
  [FADER, 'f', 1.5, 'f', 1],
  ['/ch/01/preamp/hpf', 'f', 0.604, 'f', Math.fround(0.6)],
  ['/ch/01/mix/on', 'i', 0, 'i', 0],
  ['/ch/01/mix/on', 's', 'OFF', 'i', 0],
  ['/ch/01/eq/1/type', 's', 'HCut', 'i', 5],
  ['/ch/01/config/name', 's', 'A very long name', 's', 'A very long '],
])('%s ,%s %s reads back as ,%s %s', async (address, type, value, types, stored) => {
  const { client } = await start();
  client.send(address, type, value);
  expect(await client.ask(address)).toEqual({ address, types, args: [stored] });
});

test.each([
  [FADER, 'i', 1],
  [FADER, 's', '0.5'],
  [FADER, 'f', NaN],
  ['/ch/01/mix/on', 'f', 0],
  ['/ch/01/mix/on', 'i', 2],
  ['/ch/01/eq/1/type', 's', 'Notch'],
  ['/ch/01/config/name', 'i', 1],
  ['/ch/1/mix/fader', 'f', 0.5],
  ['/-stat/solo', 'i', 1],
  ['/-ha/00/index', 'i', 9],
  ['/ch/01/config', 'si', 'Kick', 2],
  ['/ch/01/mix', ''],
  ['/ch/33/mix/fader', ''],
  ['/node', 's', 'ch/33/mix'],
  ['/node', 's', '-stat'],
  ['/xinfo', 'ssss', '127.0.0.1', 'Other', 'X32', '4.06'],
])('%s ,%s %s is ignored without a word', async (address, types, ...args) => {
  const { desk, client, listener } = await start();
  client.send(address, types, ...args);
  expect(await client.drain()).toEqual([]);
  expect(await listener.drain()).toEqual([]);
  expect(desk.get('/-ha/00/index')).toBe(0);
});

test('/node is answered at "node", in padded text with a line feed, for nodes and single leaves', async () => {
  const { desk, client } = await start();
  desk.set('/dca/1/fader', 0.75);
  desk.set('/ch/01/preamp/hpf', 0.6);
  expect(await client.node('dca/1')).toBe('/dca/1 ON   0.0\n');
  expect(await client.node('ch/01/preamp/hpf')).toBe('/ch/01/preamp/hpf 121\n');
});

test('a text set applies in real units, may stop short, and is echoed to its sender', async () => {
  const { client, listener } = await start();
  client.send('/', 's', 'ch/01/mix OFF -6.0');
  expect(await pushed(client)).toEqual([['/', 'ch/01/mix OFF -6.0']]);
  expect(await pushed(listener)).toEqual([
    ['/ch/01/mix/on', 0],
    [FADER, Math.fround(614 / 1023)],
  ]);
  client.send('/', 's', '/ch/01/config "A very long name"');
  expect((await client.ask('/ch/01/config/name')).args).toEqual(['A very long ']);
});

test('a bad token keeps the fields before it and drops the rest of the line', async () => {
  const { client } = await start();
  client.send('/', 's', '/ch/01/dyn OFF COMP PEAK LOG -10.0 2.0 1');
  client.send('/', 's', '/ch/01/dyn ON COMP PEAK LOG -20.0 4 5');
  expect(await client.node('ch/01/dyn')).toMatch(/^\/ch\/01\/dyn ON COMP PEAK LOG -20.0 2.0 1 /);
});

test('one message sets a whole EQ band, and is pushed a leaf at a time', async () => {
  const { client, listener } = await start();
  client.send('/ch/01/eq/1', 'ifff', 4, 1, 0.75, 0);
  expect(await client.node('ch/01/eq/1')).toBe('/ch/01/eq/1 HShv 20k00 +7.50 10\n');
  expect((await listener.drain()).map(({ types }) => types)).toEqual(['i', 'f', 'f', 'f']);
});

test('a bundle is ignored', async () => {
  const { client, listener } = await start();
  const inner = oscBytes('/ch/01/mix/on', 'i', 0);
  const header = Buffer.from(`#bundle\0${'\0'.repeat(7)}\x01\0\0\0`);
  client.sendBytes(Buffer.concat([header, Buffer.of(inner.length), inner]));
  await client.drain();
  expect(await listener.drain()).toEqual([]);
});

test('cut and garbled packets stop nothing', async () => {
  const { client, listener } = await start();
  const whole = oscBytes('/ch/01/config/name', 's', 'Kick');
  for (let length = 0; length < whole.length - 4; length++) client.sendBytes(whole.subarray(0, length));
  await client.drain();
  expect(await listener.drain()).toEqual([]);

  const valid = fc.constantFrom(whole, oscBytes('/', 's', 'ch/01/eq/1 PEQ 1k2'), oscBytes(FADER, 'f', 0.5));
  const damage = fc.tuple(valid, fc.nat(), fc.nat(255));
  for (const [bytes, place, byte] of fc.sample(damage, { seed: 1, numRuns: 300 })) {
    client.sendBytes(Buffer.from(bytes).fill(byte, place % bytes.length, (place % bytes.length) + 1));
    await client.drain();
  }
  expect((await client.ask('/status')).args[0]).toBe('active');
});

test('every node with text answers under its own path', async () => {
  const { client } = await start({ band: true });
  for (const { path, hasText } of familyOf('X32').nodes.values()) {
    if (hasText) expect((await client.node(path.slice(1))).split(' ')[0]).toBe(path);
  }
});

test('an observer sees each datagram with its type tags and source port', async () => {
  const seen = [];
  const { client } = await start({ onReceive: (received) => seen.push(received) });
  client.send(FADER, 'i', 1);
  client.sendBytes(Buffer.from('junk'));
  await client.drain();
  expect(seen.filter(({ port }) => port === client.port)).toMatchObject([
    { address: FADER, types: 'i', args: [1] },
    { address: '', bytes: Buffer.from('junk') },
    { address: '/status' },
  ]);
});

test('a mistake in a test is loud', async () => {
  const { desk } = await start();
  expect(() => desk.get('/ch/33/mix/on')).toThrow('has no /ch/33/mix/on');
  expect(() => desk.set('/ch/01/mix/on', 0.5)).toThrow('cannot hold 0.5');
  await expect(startSimulator({ model: 'Wing' })).rejects.toThrow('no model "Wing"');
  await expect(startSimulator({ port: desk.port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
