import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import OSC from 'osc-js';
import { expect, onTestFinished, test } from 'vitest';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { RELAY } from '../../src/wire/relay-messages.ts';
import { faderAt, startRig } from '../support/rig.ts';

const [FADER, ON] = ['/ch/01/mix/fader', '/ch/01/mix/on'];

test('a double moves a fader and a boolean a switch, but true is no level', async () => {
  const rig = await startRig();
  const client = await rig.client();
  client.socket.send(new OSC.Message(FADER, true).pack());
  expect((await client.take(RELAY.error)).args).toEqual([FADER, 'only a switch takes true or false']);
  client.socket.send(new OSC.Message(ON, false).pack());
  client.socket.send(new OSC.TypedMessage(FADER, [{ type: 'd', value: 0.75 }]).pack());
  await expect.poll(() => [rig.desk.get(ON), rig.desk.get(FADER)]).toEqual([0, faderAt(767)]);
  expect(new Set(rig.writes().map(({ types, args }) => types + args[0]))).toEqual(
    new Set(['i0', `f${faderAt(767)}`]),
  );
});

test('a desk that ignores /node is read leaf by leaf', async () => {
  const toDesk = (sent, pass) => sent.address === '/node' || pass();
  const rig = await startRig({ tap: { toDesk }, online: false });
  const client = await rig.client({ hello: true });
  for (const address of ['/ch/03/config/name', '/main/st/mix/fader', '/ch/01/eq/4/f'])
    await expect.poll(() => client.values.get(address), { timeout: 25_000 }).toBe(rig.desk.get(address));
});

test('a relay started before its desk finds it, and delivers nothing that was asked before', async () => {
  const spare = createSocket('udp4').bind(0, '127.0.0.1');
  await once(spare, 'listening');
  const { port } = spare.address();
  await once(spare.close(), 'close');
  const rig = await startRig({ relay: { desk: { host: '127.0.0.1', port } }, online: false });
  const client = await rig.client();
  client.send(FADER, 'f', 1);
  expect((await client.take(RELAY.error)).args).toEqual([FADER, 'the desk is offline']);

  const received = [];
  const desk = await startSimulator({ port, onReceive: (each) => received.push(each) });
  onTestFinished(desk.close);
  await rig.online();
  await expect.poll(() => client.values.get(FADER)).toBe(desk.get(FADER));
  expect(received.filter(({ address, args }) => address === FADER && args.length > 0)).toEqual([]);
});
