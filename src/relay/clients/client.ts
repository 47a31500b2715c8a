import type { WebSocket } from 'ws';
import { governedBy } from '../../desk/effects/typed.ts';
import type { Parameter } from '../../desk/family.ts';
import type { WireValue } from '../../desk/spec.ts';
import { encode, message } from '../../wire/osc.ts';
import { RELAY, type Outcome } from '../../wire/relay-messages.ts';
import { mayWrite } from '../../wire/roles.ts';
import type { Pass } from '../access/door.ts';
import type { Session } from '../link/session.ts';
import type { Author } from '../link/writer.ts';
import { changeFrames, snapshotFrame } from './frames.ts';
import { createOutbox, type Outbox } from './outbox.ts';
import { createPulse, type Pulse } from './pulse.ts';

/** The relay's side of one WebSocket. */
export interface Client extends Author {
  readonly socket: WebSocket;
  readonly outbox: Outbox;
  readonly pulse: Pulse;
  readonly grant: Pass;
  mayWrite(parameter: Parameter): boolean;
  /** It said `/relay/hello`, so it gets status, packed values and beats, and may put tickets on writes. */
  greeted: boolean;
  changed(parameter: Parameter, value: WireValue, isBulk: boolean): void;
  /** Notes a write of its own, so that the echoes of its earlier moves are kept from it. */
  wrote(parameter: Parameter, value: WireValue, ticket: number | undefined): void;
  /** Sends the value; after its own write has settled, if one is open. */
  answer(parameter: Parameter): void;
  refuse(address: string, reason: string, ticket?: number): void;
  sendSnapshot(): void;
  beat(): void;
}

interface OwnWrite {
  readonly value: WireValue;
  readonly ticket: number | undefined;
  /** Whether it has been spared a change or an answer, and so is due the final value. */
  owed: boolean;
}

const MOST_ERRORS_QUEUED = 256;

export function createClient(socket: WebSocket, session: () => Session | undefined, grant: Pass): Client {
  const own = new Map<Parameter, OwnWrite>();
  const pulse = createPulse();
  const outbox = createOutbox(socket, (changes) => {
    const mirror = session()?.mirror;
    return mirror ? changeFrames(mirror, changes, client.greeted) : [];
  });
  let errors = 0;

  // A refusal has its own key: an earlier write can settle after it, and must not take its place.
  const report = (address: string, ticket: number, outcome: Outcome, reason = ''): void =>
    outbox.postscript(
      `${outcome === 'refused'}${address}`,
      message(RELAY.settled, 'siss', address, ticket, outcome, reason),
    );

  const beatFrame = (): Uint8Array => encode(message(RELAY.beat, 'iii', ...pulse.next(), outbox.digest()));

  const client: Client = {
    socket,
    outbox,
    pulse,
    grant,
    greeted: false,
    mayWrite(parameter) {
      const [granted, mirror] = [grant(), session()?.mirror];
      return !!granted && !!mirror && mayWrite(granted, mirror.family, parameter, mirror.read);
    },
    changed(parameter, value, isBulk) {
      const write = own.get(parameter);
      if (write) write.owed = value !== write.value;
      // A type is never held back, or the parameters that follow it would be taken for the old type's.
      if (!write?.owed || governedBy(session()?.family, parameter.address).length > 0)
        outbox.changed(parameter, isBulk);
    },
    wrote: (parameter, value, ticket) => void own.set(parameter, { value, ticket, owed: true }),
    answer(parameter) {
      const write = own.get(parameter);
      if (write) write.owed = true;
      else outbox.changed(parameter);
    },
    settled(parameter, outcome) {
      const write = own.get(parameter);
      if (!write) return;
      own.delete(parameter);
      if (write.owed) outbox.changed(parameter);
      if (write.ticket !== undefined) report(parameter.address, write.ticket, outcome);
      else if (outcome === 'lost') client.refuse(parameter.address, 'the desk did not confirm the write');
    },
    refuse(address, reason, ticket) {
      const shortened = address.slice(0, 80);
      if (ticket !== undefined) return report(shortened, ticket, 'refused', reason);
      outbox.note(`error${errors++ % MOST_ERRORS_QUEUED}`, message(RELAY.error, 'ss', shortened, reason));
    },
    sendSnapshot: () => outbox.note(RELAY.snapshot, () => snapshotFrame(session()?.mirror)),
    beat() {
      if (client.greeted) outbox.note(RELAY.beat, beatFrame);
      else if (socket.bufferedAmount === 0) socket.ping(String(pulse.next()[0]));
      outbox.flush();
    },
  };
  // A page cannot see pings, and its browser answers them even while it is frozen, so it returns beats instead.
  socket.on('pong', (payload) => client.greeted || pulse.returned(Number(payload.toString())));
  return client;
}
