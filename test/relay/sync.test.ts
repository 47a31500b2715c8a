import { once } from 'node:events';
import { expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { overviewNodes } from '../../src/relay/link/full-read.ts';
import { faderAt, startRig } from '../support/rig.ts';

const x32 = familyOf('X32');
const FADER = '/ch/01/mix/fader';
const silent = () => undefined;

test('a page gets exactly what the desk holds, also where its text is too coarse', async () => {
  const rig = await startRig({ online: false, tap: { toDesk: silent } });
  [...x32.strips.values()].forEach(({ fader, bands }, index) => {
    rig.desk.set(fader, faderAt(730 + index));
    if (bands[0]) rig.desk.set(`${bands[0]}/q`, index / 71);
  });
  rig.tap.toDesk = (_, pass) => pass();
  await rig.online();
  const { values } = await rig.client({ hello: true });
  expect([...x32.parameters.keys()].filter((each) => values.get(each) !== rig.desk.get(each))).toEqual([]);
});

test('names, faders and mutes are read before anything else', async () => {
  const { received } = await startRig();
  const asked = new Set(
    received.filter(({ address }) => address === '/node').map(({ args }) => `/${args[0]}`),
  );
  const overview = [...overviewNodes(x32)].map(({ path }) => path);
  expect(overview).toEqual(
    expect.arrayContaining(['/ch/32/config', '/main/st/mix', '/dca/8', '/config/mute']),
  );
  expect([...asked].slice(0, overview.length).sort()).toEqual(overview.sort());
});

test('six clients share one renewed push slot, and coming and going writes nothing', async () => {
  const rig = await startRig();
  const clients = await Promise.all([0, 1, 2, 3, 4, 5].map((each) => rig.client({ hello: each > 2 })));
  rig.desk.set(FADER, faderAt(300));
  for (const { values } of clients) await expect.poll(() => values.get(FADER)).toBe(faderAt(300));
  await Promise.all(clients.map(({ socket }) => (socket.close(), once(socket, 'close'))));
  const leases = () => rig.received.filter(({ address }) => address === '/xremote');
  const before = leases().length;
  await expect.poll(() => leases().length).toBeGreaterThan(before);
  expect(new Set(leases().map(({ port }) => port)).size).toBe(1);
  expect(rig.writes()).toEqual([]);
});

test('a fader move whose push is lost still arrives', async () => {
  const rig = await startRig({ tap: { toDesk: (sent, pass) => sent.address === '/xremote' || pass() } });
  const { values } = await rig.client({ hello: true });
  rig.desk.set(FADER, faderAt(768));
  await expect.poll(() => values.get(FADER)).toBe(faderAt(768));
});

test('a silent desk is offline, with one sentence, and takes no writes', async () => {
  const rig = await startRig({ online: false, tap: { toDesk: silent } });
  const page = await rig.client({ hello: true });
  page.send(FADER, 'f', 1);
  expect((await page.take('/relay/error')).args).toEqual([FADER, 'the desk is offline']);
  expect(page.status()).toMatchObject({ link: 'offline', demo: false });
  expect(page.values.size).toBe(0);
  await expect.poll(() => rig.logged).toHaveLength(1);
  rig.tap.toDesk = (_, pass) => pass();
  await rig.online();
  expect(rig.logged).toEqual([
    expect.stringContaining(`No reply from a desk at 127.0.0.1:${rig.tap.port}`),
    expect.stringContaining('Connected to "X32 Demo"'),
  ]);
  expect(rig.writes()).toEqual([]);
});

test('when the desk is back, old values are dropped before controls unlock', async () => {
  const rig = await startRig({ tap: true });
  const page = await rig.client({ hello: true });
  rig.tap.toRelay = silent;
  await expect.poll(() => page.status().link).toBe('offline');
  rig.desk.set(FADER, faderAt(123));
  page.inbox.length = 0;
  rig.tap.toRelay = (_, pass) => pass();
  await expect.poll(() => page.values.get(FADER)).toBe(faderAt(123));
  expect(page.inbox.slice(0, 2).map(({ address }) => address)).toEqual(['/relay/snapshot', '/relay/status']);
});
