import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { TALK } from '../../src/wire/talk-messages.ts';
import { startGuardedRig } from '../support/guest.ts';
import { startRig } from '../support/rig.ts';

const [A, B] = ['/-stat/talk/A', '/-stat/talk/B'];

async function talking(options?) {
  const rig = await startRig(options);
  const expectKey = (address, value) =>
    expect.poll(() => rig.desk.get(address), { timeout: 6000 }).toBe(value);
  async function holder(address = A) {
    const client = await rig.client({ hello: true });
    client.send(TALK, 'si', address, 1);
    await expectKey(address, 1);
    // The answer shows that the relay has handled the hold.
    client.send('/relay/snapshot');
    await client.take('/relay/snapshot');
    return client;
  }
  return { rig, expectKey, holder };
}

test('talkback closes when its last holder lets go, drops off or stalls, and a latch stays', async () => {
  const { rig, expectKey, holder } = await talking();
  const [first, second] = [await holder(), await holder()];
  first.send(TALK, 'si', A, 0);
  await sleep(300);
  expect(rig.desk.get(A)).toBe(1);
  second.socket.terminate();
  await expectKey(A, 0);

  first.send(B, 'i', 1);
  (await holder(B)).socket.terminate();
  (await holder()).socket.pause();
  await expectKey(A, 0);
  expect(rig.writes(B).map(({ args }) => args)).toEqual([[1]]);

  const latching = await holder();
  latching.send(A, 'i', 1);
  latching.send(TALK, 'si', A, 0);
  await sleep(300);
  await rig.relay.close();
  expect([rig.desk.get(A), rig.desk.get(B)]).toEqual([1, 1]);
});

test('a release outlasts lost datagrams and an offline desk, and goes out when the relay stops', async () => {
  const { rig, expectKey, holder } = await talking({ tap: true });
  const passOn = rig.tap.toDesk;
  const client = await holder();
  let losses = 8;
  rig.tap.toDesk = ({ address, args }, pass) => (address === A && args[0] === 0 && losses-- > 0) || pass();
  client.send(TALK, 'si', A, 0);
  await expectKey(A, 0);

  await holder();
  rig.tap.toDesk = () => undefined;
  await expect.poll(() => rig.relay.status().link, { timeout: 6000 }).toBe('offline');
  rig.tap.toDesk = passOn;
  await expectKey(A, 0);

  await rig.online();
  await holder();
  await rig.relay.close();
  await expectKey(A, 0);
}, 40_000);

test('only a talkback switch can be held', async () => {
  const rig = await startRig({ desk: { model: 'XR18' } });
  const client = await rig.client();
  client.send(TALK, 'si', '/ch/01/mix/on', 1);
  expect((await client.take('/relay/error')).args[1]).toBe('that is no talkback switch of an X-Air');
  expect(rig.writes()).toEqual([]);
});

test('a viewer can neither talk nor record, and a revoked engineer stops talking', async () => {
  const rig = await startGuardedRig();
  const viewer = await (await rig.join({ role: 'viewer' })).connect();
  for (const request of [
    [TALK, 'si', A, 1],
    ['/-stat/tape/state', 'i', 4],
  ]) {
    viewer.send(...request);
    expect((await viewer.take('/relay/error')).args[1]).toBe('a viewer may change nothing');
  }
  expect(rig.writes()).toEqual([]);
  const engineer = await rig.join({ role: 'engineer' });
  (await engineer.connect()).send(TALK, 'si', A, 1);
  await expect.poll(() => rig.desk.get(A)).toBe(1);
  await rig.local('/relay/access/revoke', { id: engineer.id });
  await expect.poll(() => rig.desk.get(A)).toBe(0);
});
