import { expect, test } from 'vitest';
import { pushed, start } from './start.ts';

test('the solo light follows the solo switches, and clear solo releases them all', async () => {
  const { desk, client, listener } = await start();
  desk.set('/-stat/solosw/01', 1);
  desk.set('/-stat/solosw/80', 1);
  desk.set('/-stat/solosw/01', 0);
  expect(desk.get('/-stat/solo')).toBe(1);
  await listener.drain();
  client.send('/-action/clearsolo', 'i', 1);
  await client.drain();
  expect(await pushed(listener)).toEqual([
    ['/-stat/solosw/80', 0],
    ['/-stat/solo', 0],
  ]);
});

test('the headamp index follows the routing without being pushed', async () => {
  const { desk, client, listener } = await start();
  const index = async () => (await client.ask('/-ha/00/index')).args[0];
  expect([desk.get('/-ha/31/index'), desk.get('/-ha/32/index')]).toEqual([31, -1]);
  client.send('/config/routing/IN/1-8', 's', 'B1-8');
  client.send('/ch/01/config/source', 'i', 3);
  expect(await index()).toBe(82);
  client.send('/config/routing/IN/1-8', 's', 'CARD1-8');
  expect(await index()).toBe(-1);
  expect((await pushed(listener)).filter(([address]) => address.startsWith('/-ha'))).toEqual([]);
});

test.each([
  ['/ch/02/mix/on', 0, '/ch/01/mix/on', 'fdrmute'],
  ['/ch/01/mix/fader', 1, '/ch/02/mix/fader', 'fdrmute'],
  ['/ch/01/eq/2/g', 1, '/ch/02/eq/2/g', 'eq'],
  ['/ch/01/gate/on', 1, '/ch/02/gate/on', 'dyn'],
  ['/headamp/000/gain', 1, '/headamp/001/gain', 'hadly'],
])('%s is mirrored on a linked pair only while linkcfg says so', async (address, value, partner, option) => {
  const { desk, listener } = await start();
  desk.set('/config/chlink/1-2', 1);
  const before = desk.get(address);
  await listener.drain();
  desk.set(address, value);
  expect(await pushed(listener)).toEqual([
    [address, value],
    [partner, value],
  ]);
  desk.set(`/config/linkcfg/${option}`, 0);
  desk.set(address, before);
  expect(desk.get(partner)).toBe(value);
});

test('sends and solo are always mirrored, names and pans never, and the writer hears none of it', async () => {
  const { desk, listener } = await start();
  desk.set('/config/chlink/1-2', 1);
  desk.set('/config/linkcfg/fdrmute', 0);
  await listener.drain();
  listener.send('/ch/01/mix/03/level', 'f', 0.5);
  listener.send('/-stat/solosw/01', 'i', 1);
  listener.send('/ch/01/config/name', 's', 'Left');
  listener.send('/ch/01/mix/pan', 'f', 0.25);
  expect(await pushed(listener)).toEqual([]);
  const partner = ['/ch/02/mix/03/level', '/-stat/solosw/02', '/ch/02/config/name', '/ch/02/mix/pan'];
  expect(partner.map(desk.get)).toEqual([0.5, 1, '', 1]);
});

test('linking copies odd to even and spreads the pans, and unlinking restores only the pans', async () => {
  const { desk } = await start();
  const pair = () =>
    ['/ch/04/mix/fader', '/headamp/003/gain', '/ch/03/mix/pan', '/ch/04/mix/pan'].map(desk.get);
  desk.set('/ch/03/mix/fader', 1);
  desk.set('/headamp/002/gain', 0.5);
  desk.set('/config/chlink/3-4', 1);
  expect(pair()).toEqual([1, 0.5, 0, 1]);
  desk.set('/ch/03/mix/pan', 0.2);
  desk.set('/config/chlink/3-4', 0);
  expect(pair()).toEqual([1, 0.5, Math.fround(0.2), 0.5]);
});

test('linking two buses makes one mix of the sends into them', async () => {
  const { desk } = await start();
  desk.set('/ch/05/mix/01/level', 0.5);
  desk.set('/config/buslink/1-2', 1);
  expect(desk.get('/ch/05/mix/02/level')).toBe(0.5);
});

test('a write that follows linking too closely is lost', async () => {
  const { clock, client } = await start();
  const mute = async () => {
    client.send('/ch/02/mix/on', 'i', 0);
    return (await client.ask('/ch/02/mix/on')).args[0];
  };
  client.send('/config/chlink/1-2', 'i', 1);
  expect(await mute()).toBe(1);
  clock.time = 100;
  expect(await mute()).toBe(0);
});
