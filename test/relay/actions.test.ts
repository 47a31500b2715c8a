import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { RELAY } from '../../src/wire/relay-messages.ts';
import { startRig } from '../support/rig.ts';

const CLEAR = '/-action/clearsolo';
const SOLO = '/-stat/solosw/03';

test('clear solo shows even when the desk pushes nothing about it', async () => {
  const rig = await startRig({ desk: { band: false }, tap: true });
  const client = await rig.client();
  rig.desk.set(SOLO, 1);
  await expect.poll(() => client.values.get(SOLO)).toBe(1);
  rig.tap.toRelay = ({ address }, pass) => address === SOLO || pass();
  client.send(CLEAR, 'f', 1);
  await expect.poll(() => client.values.get(SOLO)).toBe(0);
  expect(rig.writes()).toMatchObject([{ address: CLEAR, types: 'i', args: [1] }]);
});

test('an action that is lost on the way is not sent again', async () => {
  const rig = await startRig({ desk: { band: false }, tap: true });
  let sent = 0;
  rig.tap.toDesk = ({ address }, pass) => (address === CLEAR ? sent++ : pass());
  (await rig.client()).send(CLEAR, 'i', 1);
  await expect.poll(() => sent).toBe(1);
  await sleep(1000);
  expect(sent).toBe(1);
});

test('wrong arguments, other actions and an action from a stalled connection are refused', async () => {
  const rig = await startRig({ desk: { band: false } });
  const client = await rig.client();
  for (const request of [
    [CLEAR],
    [CLEAR, 'i', 0],
    [CLEAR, 'i', 2],
    [CLEAR, 's', '1'],
    [CLEAR, 'ii', 1, 1],
    ['/-action/initall', 'i', 1],
  ]) {
    client.send(...request);
    expect((await client.take(RELAY.error)).args[0]).toBe(request[0]);
  }
  const stalled = await rig.client({ autoPong: false });
  await sleep(2200);
  stalled.send(CLEAR, 'i', 1);
  expect((await stalled.take(RELAY.error)).args[1]).toMatch(/too late/);
  expect(rig.writes()).toEqual([]);
});
