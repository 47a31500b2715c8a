import { onTestFinished } from 'vitest';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { udpClient } from '../support/udp-client.ts';

/** A factory-fresh desk on a clock that the test moves, a client, and a second one that holds `/xremote`. */
export async function start(options = {}) {
  const clock = { time: 0, now: () => clock.time };
  const desk = await startSimulator({ band: false, clock, ...options });
  onTestFinished(desk.close);
  async function subscriber() {
    const client = await udpClient(desk.port);
    client.send('/xremote');
    await client.drain();
    return client;
  }
  return { desk, clock, subscriber, client: await udpClient(desk.port), listener: await subscriber() };
}

export const pushed = async (client) => (await client.drain()).map(({ address, args }) => [address, ...args]);
