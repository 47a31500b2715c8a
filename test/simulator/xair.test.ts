import { expect, onTestFinished, test, vi } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { createDesk } from '../../src/simulator/desk.ts';
import { message } from '../../src/wire/osc.ts';
import { pushed, start } from './start.ts';

test('an X-Air echoes a writer under /xremote, and not under /xremotenfb', async () => {
  const { client, listener } = await start({ model: 'XR18' });
  client.send('/xremotenfb');
  client.send('/ch/01/mix/on', 'i', 0);
  expect(await pushed(client)).toEqual([]);
  listener.send('/lr/mix/on', 'i', 0);
  expect(await pushed(listener)).toEqual([
    ['/ch/01/mix/on', 0],
    ['/lr/mix/on', 0],
  ]);
  expect(await pushed(client)).toEqual([['/lr/mix/on', 0]]);
});

test('eight clients hear pushes, and a ninth does not', async () => {
  const { desk, listener, subscriber } = await start({ model: 'XR16' });
  const clients = [listener];
  while (clients.length < 9) clients.push(await subscriber());
  desk.set('/lr/mix/on', 0);
  const heard = await Promise.all(clients.map(pushed));
  expect(heard.map(({ length }) => length).join('')).toBe('111111110');
});

test('it gives its own name, and takes and gives a whole node with a string in it', async () => {
  const { client } = await start({ model: 'MR18', name: 'Rack' });
  expect((await client.ask('/info')).args).toEqual(['V0.04', 'Rack', 'MR18', '1.22']);
  expect((await client.ask('/status')).args).toEqual(['active', '127.0.0.1', 'Rack']);
  client.send('/bus/1/config', 'si', 'Wedge', 3);
  expect((await client.ask('/bus/1/config')).args).toEqual(['Wedge', 3]);
});

test.each([
  ['XR18', 16],
  ['XR16', 16],
  ['XR12', 12],
])('the band on an %s plays into %i channels and the main mix', (model, count) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const blobs = [];
  const send = ({ args: [blob] }) => blobs.push(Buffer.from(blob));
  const desk = createDesk({
    family: familyOf(model),
    identity: { model },
    band: true,
    now: () => performance.now(),
    send,
  });
  desk.receive(message('/meters', 's', '/meters/1'), { port: 1 });
  vi.advanceTimersByTime(9000);
  desk.close();
  const levels = (index) => blobs.map((blob) => blob.readInt16LE(4 + index * 2) / 256);
  const moving = [...Array(16).keys()].filter((index) => new Set(levels(index)).size > 10);
  expect(moving).toEqual([...Array(count).keys()]);
  expect(Math.max(...levels(36))).toBeGreaterThan(-24);
  expect(Math.max(...levels(36))).toBeLessThan(0);
});
