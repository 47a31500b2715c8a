import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { DESK_PORTS } from '../desk/models.ts';
import type { FoundDesk } from '../wire/desk-choice.ts';
import { identityOf } from '../wire/desk-messages.ts';
import { decode, encode, message } from '../wire/osc.ts';
import type { DeskTarget } from './desks/address.ts';

export const MOST_DESKS = 64;
const LONGEST_TEXT = 64;
// Wi-Fi never retries a broadcast, so it is repeated here.
const ROUNDS = 4;
const ROUND_MS = 350;

/** Asks these targets, and only these, for `/xinfo`, and lists the desks that answer in order of address. */
export async function findDesks(targets: readonly DeskTarget[]): Promise<FoundDesk[]> {
  if (targets.length === 0) return [];
  const found = new Map<string, FoundDesk>();
  const socket = createSocket('udp4');
  socket.on('message', (bytes, from) => {
    const reply = decode(bytes);
    // A looped-back probe has no arguments, and so no identity.
    const identity = reply && identityOf(reply);
    if (!identity || found.size >= MOST_DESKS) return;
    // The address inside the reply can be that of another of the desk's interfaces.
    const address = `${from.address}:${from.port}`;
    const cut = (text: string): string => text.slice(0, LONGEST_TEXT);
    const { name, model, firmware } = identity;
    found.set(address, { address, name: cut(name), model: cut(model), firmware: cut(firmware) });
  });
  // One network that is down must not hide the desks on the others.
  socket.on('error', () => undefined);
  try {
    const isLoopback = targets.every(({ host }) => host.startsWith('127.'));
    await once(socket.bind(0, isLoopback ? '127.0.0.1' : '0.0.0.0'), 'listening');
    socket.setBroadcast(!isLoopback);
    const probe = encode(message('/xinfo'));
    for (let round = 0; round < ROUNDS; round++) {
      for (const { host, port } of targets) {
        for (const each of port ? [port] : DESK_PORTS) socket.send(probe, each, host);
      }
      await pause(ROUND_MS);
    }
  } finally {
    socket.close();
  }
  return [...found.values()].sort((a, b) => a.address.localeCompare(b.address, 'en', { numeric: true }));
}
