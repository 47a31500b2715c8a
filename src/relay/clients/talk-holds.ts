import { setTimeout as sleep } from 'node:timers/promises';
import type { OscMessage } from '../../wire/osc.ts';
import { refusalFor } from '../../wire/roles.ts';
import { TALK } from '../../wire/talk-messages.ts';
import { clock } from '../link/clock.ts';
import type { Session } from '../link/session.ts';
import type { Client } from './client.ts';
import { TOO_LATE } from './desk-requests.ts';

/** Talkback that is open only because someone holds it. A device that can no longer let go is let go for. */
export interface TalkHolds {
  request(client: Client, request: OscMessage): void;
  /** An ordinary write of 1 is a latch, which outlasts every hold. */
  latched(address: string): void;
  /** Releases everything before the relay leaves this desk. Undefined when there is nothing to wait for. */
  leave(): Promise<void> | undefined;
  close(): void;
}

interface Key {
  /** Each with the spell of contact in which it took hold. Empty while the release is owed. */
  readonly holders: Map<Client, Session>;
  isReleasing: boolean;
}

const CHECK_MS = 100;
const STALLED_MS = 1400;
const LEAVE_WITHIN_MS = 1500;

export function createTalkHolds(session: () => Session | undefined): TalkHolds {
  const keys = new Map<string, Key>();
  let isLeaving = false;

  // The release is the relay's own write, so no client's lateness or loss of rights can stop it.
  function release(address: string, key: Key): void {
    const now = session();
    const parameter = now?.family.parameters.get(address);
    if (!now || key.isReleasing) return;
    if (!parameter) return void keys.delete(address);
    key.isReleasing = true;
    now.writer.write(parameter, 0, {
      settled(_, outcome) {
        key.isReleasing = false;
        if (outcome === 'done' && keys.get(address) === key) keys.delete(address);
      },
    });
  }

  function check(): void {
    for (const [address, key] of keys) {
      for (const [client, since] of key.holders) {
        const { socket, pulse } = client;
        const isThere = socket.readyState === socket.OPEN && pulse.lag() <= STALLED_MS;
        // A page that sees the desk offline locks, and so cannot say that it has let go.
        if (isLeaving || !isThere || since !== session() || client.grant()?.role !== 'engineer')
          key.holders.delete(client);
      }
      if (key.holders.size === 0) release(address, key);
    }
  }

  function hold(client: Client, address: string): string | undefined {
    const [grant, now] = [client.grant(), session()];
    if (grant?.role !== 'engineer') return grant && refusalFor(grant);
    if (!now || isLeaving) return 'the desk is offline';
    const parameter = now.family.talkback?.includes(address) && now.family.parameters.get(address);
    if (!parameter) return `that is no talkback switch of an ${now.family.name}`;
    if (client.pulse.lag() > STALLED_MS) return TOO_LATE;
    const key = keys.get(address);
    const value = now.writer.pendingValue(address) ?? now.mirror.read(address);
    if (value === undefined) return 'the desk has not been read yet';
    // Open without a hold is a latch, here or on the desk.
    if (!key && value === 1) return undefined;
    // A new key, so that an earlier release that settles late cannot end this hold.
    keys.set(address, { holders: new Map(key?.holders).set(client, now), isReleasing: false });
    now.writer.write(parameter, 1, {
      settled: (_, outcome) => outcome === 'lost' && client.refuse(TALK, 'the desk did not confirm it'),
    });
    return undefined;
  }

  async function releaseAll(): Promise<void> {
    const until = clock.now() + LEAVE_WITHIN_MS;
    isLeaving = true;
    for (check(); keys.size > 0 && session() && clock.now() < until; check()) await sleep(CHECK_MS / 5);
    // What is still owed was owed to this desk, and must not reach the next.
    keys.clear();
    isLeaving = false;
  }

  const timer = setInterval(check, CHECK_MS);
  return {
    request(client, { args: [address, isHeld, ...rest] }) {
      if (typeof address !== 'string' || (isHeld !== 0 && isHeld !== 1) || rest.length > 0)
        return client.refuse(TALK, 'it takes the address of a talkback switch, and 1 or 0');
      const refusal = isHeld ? hold(client, address) : undefined;
      if (refusal) client.refuse(TALK, refusal);
      if (!isHeld && keys.get(address)?.holders.delete(client)) check();
    },
    latched: (address) => void keys.delete(address),
    leave: () => (keys.size > 0 ? releaseAll() : undefined),
    close: () => clearInterval(timer),
  };
}
