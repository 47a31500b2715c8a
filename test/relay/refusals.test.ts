import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { createClient } from '../../src/relay/clients/client.ts';
import { familyOf } from '../../src/desk/models.ts';
import { decode } from '../../src/wire/osc.ts';
import { faderAt, startRig } from '../support/rig.ts';
import { oscBytes } from '../support/udp-client.ts';

const FADER = '/ch/01/mix/fader';
const MALFORMED = [
  Buffer.alloc(0),
  Buffer.alloc(64, 0xff),
  Buffer.from('#bundle\0short'),
  oscBytes(FADER, 'f', 1).subarray(0, -2),
];

test('a bad address, type or range is refused with its cause, and never reaches the desk', async () => {
  const rig = await startRig();
  const client = await rig.client();
  for (const [cause, ...request] of [
    ['not a parameter', '/ch/33/mix/fader', 'f', 0.5],
    ['not a parameter', '/ch/*/mix/on', 'i', 0],
    ['not a parameter', '/-action/initall', 'i', 1],
    ['from 0 to 1', FADER, 's', '0.5'],
    ['from 0 to 1', FADER, 'f', 1.5],
    ['from 0 to 1', FADER, 'f', NaN],
    ['one value', FADER, 'ff', 0.5, 0.5],
    ['whole number', '/ch/01/mix/on', 'f', 0.5],
    ['whole number', '/ch/01/mix/on', 'i', 2],
    ['up to 12', '/ch/01/config/name', 's', 'Thirteen long'],
    ['read-only', '/-stat/solo', 'i', 1],
  ]) {
    client.socket.send(oscBytes(...request));
    expect((await client.take('/relay/error')).args).toEqual([request[0], expect.stringContaining(cause)]);
  }
  expect(rig.writes()).toEqual([]);
});

test('a page that is behind hears of a refusal even if an earlier write settles after it', () => {
  const sent = [];
  const socket = { on: () => undefined, bufferedAmount: 0, send: (bytes) => sent.push(decode(bytes).args) };
  const client = createClient(socket, () => undefined);
  const fader = familyOf('X32').parameters.get(FADER);
  client.wrote(fader, 1, 1);
  client.refuse(FADER, 'too late', 2);
  client.settled(fader, 'done');
  client.outbox.flush();
  expect(sent).toContainEqual([FADER, 2, 'refused', 'too late']);
});

test('another site or host name gets neither page nor socket', async () => {
  const rig = await startRig({ online: false, relay: { allowHosts: ['mixer.test'] } });
  const { port } = rig.relay;
  async function statusFor(host) {
    const [response] = await once(get({ host: '127.0.0.1', port, headers: { host } }), 'response');
    return response.resume().statusCode;
  }
  expect(await Promise.all(['localhost', 'mixer.test', 'other.test'].map(statusFor))).toEqual([
    200, 200, 403,
  ]);
  for (const origin of ['http://other.test', 'null', 'http://127.0.0.1:1'])
    await expect(rig.client({ origin })).rejects.toThrow('403');
  await expect(rig.client({ origin: 'http://other.test', headers: { host: 'other.test' } })).rejects.toThrow(
    '403',
  );
  await expect(rig.client({ path: '/elsewhere' })).rejects.toThrow('404');
  expect((await rig.client({ origin: `http://127.0.0.1:${port}`, hello: true })).status()).toBeDefined();
});

test('malformed packets from a client or the desk stop nothing', async () => {
  const rig = await startRig({ tap: true });
  const page = await rig.client({ hello: true });
  const before = page.values.get('/ch/09/mix/fader');
  const nonsense = [
    oscBytes('/ch/09/mix/fader', 'f', 7),
    oscBytes('/xinfo', 'i', 1),
    oscBytes('node', 'i', 1),
  ];
  rig.tap.toRelay = (reply, pass) => {
    if (reply.address === FADER) for (const bytes of [...MALFORMED, ...nonsense]) pass(bytes);
    pass();
  };
  for (const frame of [...MALFORMED, 'text']) {
    page.socket.send(frame);
    expect((await page.take('/relay/error')).args[1]).toMatch('not a binary OSC packet');
  }
  const oversized = await rig.client();
  oversized.socket.send(Buffer.alloc(70_000));
  expect((await once(oversized.socket, 'close'))[0]).toBe(1009);
  page.send(FADER, 'fi', faderAt(5), 1);
  expect((await page.take('/relay/settled')).args[2]).toBe('done');
  expect(page.values.get('/ch/09/mix/fader')).toBe(before);
  expect(rig.writes()).toHaveLength(1);
});
