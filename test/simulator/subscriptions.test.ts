import { expect, test } from 'vitest';
import { pushed, start } from './start.ts';

const MUTE = '/ch/01/mix/on';

test('a write reaches other subscribers quantised, and is not echoed to the writer', async () => {
  const { listener, subscriber, client } = await start();
  const writer = await subscriber();
  writer.send('/ch/01/mix/fader', 'f', 0.5);
  expect(await pushed(writer)).toEqual([]);
  expect(await pushed(listener)).toEqual([['/ch/01/mix/fader', Math.fround(511 / 1023)]]);
  expect(await pushed(client)).toEqual([]);
});

test('a set to the current step is not pushed', async () => {
  const { desk, client, listener } = await start();
  desk.set('/ch/01/preamp/hpf', 0.6);
  await listener.drain();
  client.send('/ch/01/preamp/hpf', 'f', 0.601);
  await client.drain();
  expect(await pushed(listener)).toEqual([]);
});

test('a fifth subscriber can read and write but hears nothing until a slot has expired', async () => {
  const { desk, clock, listener, subscriber } = await start();
  const four = [listener, await subscriber(), await subscriber(), await subscriber()];
  const fifth = await subscriber();
  desk.set(MUTE, 0);
  for (const client of four) expect(await pushed(client)).toEqual([[MUTE, 0]]);
  expect(await pushed(fifth)).toEqual([]);
  fifth.send(MUTE, 'i', 1);
  expect((await fifth.ask(MUTE)).args).toEqual([1]);

  clock.time = 10_000;
  fifth.send('/xremote');
  await fifth.drain();
  desk.set(MUTE, 0);
  expect(await pushed(fifth)).toEqual([[MUTE, 0]]);
});

test('a lease lasts ten seconds from its last renewal', async () => {
  const { desk, clock, listener } = await start();
  clock.time = 5000;
  listener.send('/xremote');
  await listener.drain();
  clock.time = 14_999;
  desk.set(MUTE, 0);
  clock.time = 15_000;
  desk.set(MUTE, 1);
  expect(await pushed(listener)).toEqual([[MUTE, 0]]);
});
