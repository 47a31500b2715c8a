import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { formatValue } from '../../src/desk/values.ts';
import { valueAt } from '../../src/store/state.ts';
import { headlessPage } from '../support/headless-page.ts';
import { faderAt, startRig } from '../support/rig.ts';

const MODE = '/ch/01/gate/mode';
const PATIENT = { timeout: 20_000 };

async function pageOn(rig) {
  const page = headlessPage(rig.relay.port);
  onTestFinished(() => page.close());
  const read = (address) => valueAt(page.store.getState(), address);
  await expect.poll(() => read(MODE), PATIENT).toBeDefined();
  const shown = (address) =>
    formatValue(page.store.getState().family.parameters.get(address).spec, read(address));
  return { page, read, shown };
}

test.each([
  ['usual', 3, 'Exp 3:1'],
  ['other', 0, 'Exp 2:1'],
])('gate modes in the %s order are shown as the desk means them', async (dialect, gate, second) => {
  const rig = await startRig({ desk: { model: 'XR18', dialect } });
  const { page, shown } = await pageOn(rig);
  expect([rig.desk.get(MODE), shown(MODE)]).toEqual([gate, 'Gate']);
  rig.desk.set(MODE, 1);
  await expect.poll(() => shown(MODE), PATIENT).toBe(second);
  expect(rig.writes()).toEqual([]);
  page.set(MODE, gate);
  await expect.poll(() => rig.desk.get(MODE), PATIENT).toBe(gate);
});

test('when every gate ducks the order cannot be told, and no mode is written', async () => {
  let isReady = false;
  const toDesk = (_message, pass) => isReady && pass();
  const rig = await startRig({ desk: { model: 'X18', dialect: 'other' }, tap: { toDesk }, online: false });
  for (let number = 1; number <= 16; number++)
    rig.desk.set(`/ch/${String(number).padStart(2, '0')}/gate/mode`, 4);
  isReady = true;
  await rig.online();
  const { page, shown } = await pageOn(rig);
  expect(shown(MODE)).toBe('Duck');
  page.set(MODE, 3);
  page.set('/lr/mix/on', 0);
  await expect.poll(() => rig.desk.get('/lr/mix/on'), PATIENT).toBe(0);
  expect(rig.writes(MODE)).toEqual([]);
});

test('an XR12 whose missing preamps never answer still comes online', async () => {
  const isMissing = ({ address, args }) => /headamp\/(0[5-9]|1[0-6])/.test(`${address} ${args[0]}`);
  const rig = await startRig({
    desk: { model: 'XR12' },
    tap: { toDesk: (each, pass) => isMissing(each) || pass() },
  });
  const { read } = await pageOn(rig);
  expect(read('/headamp/17/gain')).toBe(rig.desk.get('/headamp/17/gain'));
  expect(read('/headamp/05/gain')).toBeUndefined();
});

test('echoes that arrive after a move has ended do not drag the fader back', async () => {
  const FADER = '/ch/01/mix/fader';
  const rig = await startRig({ desk: { model: 'XR18' }, tap: true });
  const { page, read } = await pageOn(rig);
  const held = [];
  rig.tap.toRelay = ({ address, args }, pass) =>
    address === FADER && args[0] === faderAt(100) ? held.push(pass) : pass();
  for (const step of [100, 300]) {
    page.set(FADER, faderAt(step));
    await expect.poll(() => rig.desk.get(FADER), PATIENT).toBe(faderAt(step));
  }
  const seen = new Set();
  page.store.subscribe(() => seen.add(read(FADER)));
  expect(held.length).toBeGreaterThan(0);
  for (const pass of held) pass();
  rig.desk.set('/lr/mix/on', 0);
  await expect.poll(() => read('/lr/mix/on'), PATIENT).toBe(0);
  expect([...seen]).toEqual([faderAt(300)]);
});

test('an address without a port finds an X-Air on its own port', async ({ skip }) => {
  // Both ports are held here, so that the relay's questions reach nobody else.
  const [silent, trial] = [createSocket('udp4'), createSocket('udp4')];
  onTestFinished(() => void silent.close());
  const bound = await Promise.allSettled([
    once(silent.bind(10023, '127.0.0.1'), 'listening'),
    once(trial.bind(10024, '127.0.0.1'), 'listening'),
  ]);
  await once(trial.close(), 'close');
  skip(
    bound.some(({ status }) => status === 'rejected'),
    'A desk port is in use on this machine.',
  );
  const asked = once(silent, 'message');
  const rig = await startRig({
    desk: { model: 'XR16', port: 10024 },
    relay: { desk: { host: '127.0.0.1' } },
  });
  expect(rig.relay.status().desk.model).toBe('XR16');
  expect(String((await asked)[0])).toMatch(/^\/xinfo/);
});
