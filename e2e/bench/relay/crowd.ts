import { createSocket } from 'node:dgram';
import { setTimeout as sleep } from 'node:timers/promises';
import { watchMessage } from '../../../src/wire/meter-messages.ts';
import { encode, message } from '../../../src/wire/osc.ts';
import { startBuiltRelay } from '../product.ts';
import { openLightClient, type LightClient } from './light-client.ts';
import { nthMove, startTappedDesk, until } from './stage.ts';

export interface CrowdFigures {
  /** For each change, milliseconds from the desk's datagram until the last client had it. */
  readonly delays: readonly number[];
  readonly cpuMsPerSecond: number;
  /** The most that was seen, looking once a second. */
  readonly residentMegabytes: number;
  readonly datagramsPerSecond: number;
}

interface Change {
  pushedAt: number;
  /** The clients that have yet to hear of it. */
  readonly missing: Set<LightClient>;
  /** The move before it on the same fader. */
  readonly previous: Change | undefined;
}

const CHANGES_PER_SECOND = 100;
const LEAST_METER_RATE = 10;

/** Moves faders at the desk while this many clients of a fresh relay watch values and meters. */
export async function playToCrowd(size: number, seconds: number): Promise<CrowdFigures> {
  const desk = await startTappedDesk();
  const relay = await startBuiltRelay(desk.port);
  const hand = createSocket('udp4').bind(0, '127.0.0.1');
  try {
    const clients = [await openLightClient(relay.port)];
    await until('the relay to read the desk', () => clients.every(({ isOnline }) => isOnline));
    while (clients.length < size) clients.push(await openLightClient(relay.port));
    for (const { socket } of clients) socket.send(encode(watchMessage('strips', true)));
    await until('meters', () => clients.every(({ meterFrames }) => meterFrames >= 10));

    const underWay = new Map<string, Change>();
    const newest = new Map<string, Change>();
    const delays: number[] = [];
    let datagrams = 0;
    desk.toDesk = (_request, pass) => (datagrams++, pass());
    desk.toRelay = ({ address, args }, pass) => {
      const change = address.endsWith('/fader') && underWay.get(`${address} ${args[0]}`);
      if (change) change.pushedAt ||= performance.now();
      pass();
    };
    for (const client of clients) {
      client.meterFrames = 0;
      client.onValue = (address, value) => {
        // A relay that falls behind skips to the newest value. The skipped ones count as arriving with it.
        let change = underWay.get(`${address} ${value}`);
        for (; change?.missing.delete(client); change = change.previous)
          if (change.missing.size === 0) delays.push(performance.now() - change.pushedAt);
      };
    }

    const [before, began] = [await relay.usage(), performance.now()];
    const looks = [before];
    for (let count = 1; count <= seconds * CHANGES_PER_SECOND; count++) {
      const [address, level] = nthMove(count);
      if (clients[0]?.values.get(address) !== level) {
        const change = { pushedAt: 0, missing: new Set(clients), previous: newest.get(address) };
        underWay.set(`${address} ${level}`, change);
        newest.set(address, change);
        hand.send(encode(message(address, 'f', level)), desk.directPort, '127.0.0.1');
      }
      await sleep(Math.max(1, began + (count * 1000) / CHANGES_PER_SECOND - performance.now()));
      if (count % CHANGES_PER_SECOND === 0) looks.push(await relay.usage());
    }
    const elapsed = (performance.now() - began) / 1000;
    const figures = {
      delays,
      cpuMsPerSecond: ((looks.at(-1) ?? before).cpuMs - before.cpuMs) / elapsed,
      residentMegabytes: Math.max(...looks.map(({ residentBytes }) => residentBytes)) / 1e6,
      datagramsPerSecond: datagrams / elapsed,
    };
    if (clients.some(({ meterFrames }) => meterFrames < elapsed * LEAST_METER_RATE))
      throw new Error('A client went without meters.');
    await until('every change to reach every client', () => delays.length === underWay.size);
    return figures;
  } finally {
    hand.close();
    await Promise.all([relay.stop(), desk.stop()]);
  }
}
