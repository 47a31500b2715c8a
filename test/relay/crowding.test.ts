import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { call, startGuardedRig } from '../support/guest.ts';
import { faderAt, startRig } from '../support/rig.ts';

const FADER = '/ch/01/mix/fader';

test('a guest who fills the relay keeps out neither the engineer nor another guest', async () => {
  const rig = await startGuardedRig();
  const [greedy, other] = [await rig.join({ role: 'viewer' }), await rig.join({ role: 'viewer' })];
  const hoard = await Promise.all(Array.from({ length: 128 }, () => greedy.connect(false)));

  const [engineer, guest] = [await rig.client(), await other.connect()];
  const oneMore = await greedy.connect(false);
  await expect.poll(() => oneMore.socket.readyState).not.toBe(oneMore.socket.OPEN);
  engineer.send(FADER, 'f', faderAt(100));
  await expect.poll(() => guest.values.get(FADER)).toBe(faderAt(100));
  expect(hoard.filter(({ socket }) => socket.readyState === socket.OPEN)).toHaveLength(126);
});

test('one address holds only so many silent connections, and gets them back', async () => {
  const { relay } = await startRig({ online: false });
  const sockets = [];
  onTestFinished(() => sockets.forEach((socket) => socket.destroy()));
  for (let count = 0; count < 260; count++) {
    sockets.push(
      connect(relay.port, '127.0.0.1')
        .on('error', () => undefined)
        .resume(),
    );
    await once(sockets.at(-1), 'connect');
  }
  await expect.poll(() => sockets.filter(({ closed }) => closed).length).toBe(4);
  for (const socket of sockets) socket.destroy();
  await expect.poll(async () => (await call(relay.port, '/relay/ping')).text).toBe('faderwire');
});
