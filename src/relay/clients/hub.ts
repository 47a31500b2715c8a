import type { WebSocket } from 'ws';
import type { Parameter } from '../../desk/family.ts';
import type { WireValue } from '../../desk/spec.ts';
import { meterHandlers } from '../../wire/meter-messages.ts';
import { MAX_BUNDLE_DEPTH, message, type OscMessage } from '../../wire/osc.ts';
import { BEAT_MS, jsonMessage, RELAY, type RelayStatus } from '../../wire/relay-messages.ts';
import { SHOW } from '../../wire/show-messages.ts';
import { TALK } from '../../wire/talk-messages.ts';
import type { Pass } from '../access/door.ts';
import type { MeterAudience } from '../link/meter-feed.ts';
import type { Session } from '../link/session.ts';
import { createClient, type Client } from './client.ts';
import { seatToFree, type Seat } from './crowding.ts';
import { handleDeskRequest } from './desk-requests.ts';
import { readInbox, turnAway } from './inbox.ts';
import { createMeterWatchers } from './meter-watchers.ts';
import { showHandlers } from './show-requests.ts';
import { createTalkHolds, type TalkHolds } from './talk-holds.ts';

/** All connected clients: hands their messages to the right handler, and the desk's news to them. */
export interface Hub {
  readonly audience: MeterAudience;
  readonly talk: Pick<TalkHolds, 'leave'>;
  /** `deviceId` is undefined for the relay's own computer. */
  add(socket: WebSocket, pass: Pass, deviceId: string | undefined): void;
  changed(parameter: Parameter, value: WireValue, isBulk: boolean): void;
  statusChanged(): void;
  /** The mirror starts again from nothing. */
  restarted(): void;
  dropClients(): void;
  close(): void;
}

export interface HubOptions {
  session(): Session | undefined;
  status(): RelayStatus;
}

export const MOST_CLIENTS = 128;
const DEAD_AFTER_MS = 10_000;
const MOST_UNREAD_BYTES = 1 << 20;
const TRY_AGAIN_LATER = 1013;
const FULL = `The relay is full: it takes ${MOST_CLIENTS} clients.`;
const NOT_OSC = `the frame is not a binary OSC packet, at most ${MAX_BUNDLE_DEPTH} bundles deep`;

export function createHub({ session, status }: HubOptions): Hub {
  const clients = new Set<Client & Seat>();
  const dropped = new WeakSet<Client>();
  const audience = createMeterWatchers(() => session()?.meters.renew());
  const talk = createTalkHolds(session);
  const sendStatus = (client: Client): void =>
    client.outbox.note(RELAY.status, jsonMessage(RELAY.status, { ...status(), grant: client.grant() }));

  function announceRecall(): void {
    for (const client of clients)
      if (client.greeted) client.outbox.note(SHOW.recalled, message(SHOW.recalled));
  }

  const handlers = new Map<string, (client: Client, request: OscMessage) => void>([
    [RELAY.beat, (client, { args }) => client.pulse.returned(Number(args[0]))],
    ...meterHandlers(
      (topic) => (client: Client, request: OscMessage) => audience.request(client, topic, request),
    ),
    ...showHandlers(session, announceRecall),
    [TALK, talk.request],
    [RELAY.status, sendStatus],
    [RELAY.snapshot, (client) => client.sendSnapshot()],
    [
      RELAY.hello,
      (client) => {
        client.greeted = true;
        sendStatus(client);
        client.sendSnapshot();
      },
    ],
  ]);

  function receive(client: Client, request: OscMessage | undefined): void {
    // Frames still arrive from a socket that was dropped, and were meant for the last desk.
    if (dropped.has(client)) return;
    if (!request) return client.refuse('', NOT_OSC);
    const handler = handlers.get(request.address);
    if (handler) handler(client, request);
    else handleDeskRequest(client, request, session(), announceRecall, talk.latched);
  }

  const timer = setInterval(() => {
    for (const client of clients) {
      const { socket, pulse } = client;
      if (pulse.lag() > DEAD_AFTER_MS || socket.bufferedAmount > MOST_UNREAD_BYTES) socket.terminate();
      else client.beat();
    }
  }, BEAT_MS);

  return {
    audience,
    talk,
    add(socket, pass, deviceId) {
      // ws closes the socket itself after a protocol error.
      socket.on('error', () => undefined);
      if (clients.size >= MOST_CLIENTS) {
        const leaving = seatToFree(clients, { deviceId, grant: pass });
        turnAway(leaving?.socket ?? socket, TRY_AGAIN_LATER, FULL);
        if (!leaving) return;
        clients.delete(leaving);
        dropped.add(leaving);
      }
      const client = Object.assign(createClient(socket, session, pass), { deviceId });
      clients.add(client);
      readInbox(socket, (request) => receive(client, request));
      socket.on('close', () => audience.remove(client));
      socket.on('close', () => clients.delete(client));
    },
    changed(parameter, value, isBulk) {
      for (const client of clients) client.changed(parameter, value, isBulk);
    },
    statusChanged() {
      for (const client of clients) if (client.greeted) sendStatus(client);
    },
    restarted() {
      for (const client of clients) {
        client.outbox.forgetChanges();
        if (client.greeted) client.sendSnapshot();
      }
    },
    dropClients() {
      for (const client of clients) {
        dropped.add(client);
        client.socket.terminate();
      }
    },
    close() {
      clearInterval(timer);
      talk.close();
      for (const { socket } of clients) socket.terminate();
    },
  };
}
