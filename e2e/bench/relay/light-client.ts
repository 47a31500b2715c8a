import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { WireValue } from '../../../src/desk/spec.ts';
import { meterAddress } from '../../../src/wire/meter-messages.ts';
import { decode, encode, message } from '../../../src/wire/osc.ts';
import { unpackValues } from '../../../src/wire/packed.ts';
import { jsonOf, RELAY, type RelayStatus } from '../../../src/wire/relay-messages.ts';

/** Speaks to a relay as a page does, and is cheap enough that one process can time eighty. */
export interface LightClient {
  readonly socket: WebSocket;
  readonly values: Map<string, WireValue>;
  isOnline: boolean;
  meterFrames: number;
  onValue(address: string, value: WireValue): void;
}

export async function openSocket(port: number): Promise<WebSocket> {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/`);
  await once(socket, 'open');
  return socket.on('error', () => undefined);
}

export async function openLightClient(port: number): Promise<LightClient> {
  const socket = await openSocket(port);
  const client: LightClient = { socket, values: new Map(), isOnline: false, meterFrames: 0, onValue() {} };
  function learn(address: string, value: WireValue): void {
    client.values.set(address, value);
    client.onValue(address, value);
  }
  socket.on('message', (frame: Buffer) => {
    const received = decode(frame);
    if (!received) throw new Error('The relay sent a frame that is not OSC.');
    const { address, args } = received;
    if (!address.startsWith('/relay/')) learn(address, args[0] as WireValue);
    else if (address === meterAddress('strips')) client.meterFrames++;
    else if (address === RELAY.beat) socket.send(frame);
    else if (address === RELAY.status) client.isOnline = (jsonOf(received) as RelayStatus).link === 'online';
    else if (address === RELAY.snapshot || address === RELAY.values) {
      for (const [root, leaves] of Object.entries(unpackValues(args[0] as Uint8Array) ?? {}))
        for (const [key, value] of Object.entries(leaves)) learn(`${root}/${key}`, value);
    }
  });
  socket.send(encode(message(RELAY.hello)));
  return client;
}
