import type { Dialect, Family, Parameter } from '../../desk/family.ts';
import { DESK_PORTS, familyOf } from '../../desk/models.ts';
import type { WireValue } from '../../desk/spec.ts';
import { identityOf, type DeskIdentity } from '../../wire/desk-messages.ts';
import { message, type OscMessage } from '../../wire/osc.ts';
import { SILENCE_MS, type LinkState } from '../../wire/relay-messages.ts';
import { clock } from './clock.ts';
import { openDeskSocket } from './desk-socket.ts';
import { askDialect } from './dialect.ts';
import type { MeterAudience } from './meter-feed.ts';
import { createReader, type Reader } from './reader.ts';
import { startSession, type Session } from './session.ts';

export interface LinkStatus {
  readonly link: LinkState;
  readonly desk?: DeskIdentity;
  readonly dialect?: Dialect;
  readonly progress: number;
}

/** Finds the desk at one address, notices when it goes silent, and starts afresh when it is back. */
export interface DeskLink {
  status(): LinkStatus;
  /** Undefined while the desk is offline. */
  session(): Session | undefined;
  close(): void;
}

export interface DeskLinkOptions {
  readonly ip: string;
  /** Without one, the port of every family is tried. */
  readonly port?: number;
  readonly audience: MeterAudience;
  onStatus(status: LinkStatus): void;
  /** A new session began, with an empty mirror. */
  onSession(session: Session): void;
  onChange(parameter: Parameter, value: WireValue, isBulk: boolean): void;
}

const TICK_MS = 125;
const POLL_MS = 500;
// The lease is 10 s, so several renewals in a row may be lost.
const RENEW_MS = 1500;
// The sweep never leaves a desk quiet for this long, so it was out of reach, or has restarted.
const GAP_MS = 900;
const LEASE_MS = 10_000;
const PROGRESS_STEP = 0.05;

export function openDeskLink({
  ip,
  port: givenPort,
  audience,
  onStatus,
  onSession,
  onChange,
}: DeskLinkOptions): DeskLink {
  let status: LinkStatus = { link: 'offline', progress: 0 };
  let session: Session | undefined;
  /** Open only between finding a desk and knowing which table it needs. */
  let interview: Reader | undefined;
  let deskPort: number | undefined;
  let awakeAt = clock.now();
  let [heardAt, polledAt, renewedAt] = [0, -Infinity, -Infinity];

  // An X32 does not echo to the socket that wrote, so writes and reads leave from one socket and pushes
  // arrive on another. That also tells a push from an answer.
  const asking = openDeskSocket(ip, onReply);
  const listening = openDeskSocket(ip, (push, port) => port === deskPort && session?.onPush(push));

  function report(change: Partial<LinkStatus>): void {
    status = { ...status, ...change };
    onStatus(status);
  }

  function end(): void {
    const ended = session ?? interview;
    session = interview = deskPort = undefined;
    ended?.close();
  }

  function begin(desk: DeskIdentity, port: number): void {
    end();
    deskPort = port;
    const family = familyOf(desk.model);
    if (!family) return report({ link: 'unsupported', desk, progress: 0 });
    if (!family.disputed) return open(family, desk, port);
    const reader = (interview = createReader((request) => asking.send(request, port)));
    if (status.link !== 'offline') report({ link: 'offline', progress: 0 });
    void askDialect(desk.model, family, reader).then((dialect) => {
      if (interview !== reader) return;
      interview = undefined;
      open(familyOf(desk.model, dialect) ?? family, desk, port, dialect);
    });
  }

  function open(family: Family, desk: DeskIdentity, port: number, dialect?: Dialect): void {
    renew(port);
    session = startSession({
      family,
      send: (request) => asking.send(request, port),
      subscribe: (request) => listening.send(request, port),
      audience,
      onChange,
      onProgress(share) {
        if (share === 1) report({ link: 'online', progress: 1 });
        else if (share >= status.progress + PROGRESS_STEP)
          report({ progress: Math.round(share * 100) / 100 });
      },
    });
    // The status unlocks controls, so pages drop the last session's values first.
    onSession(session);
    report({ link: 'syncing', desk, dialect, progress: 0 });
  }

  function goOffline(): void {
    end();
    report({ link: 'offline', progress: 0 });
  }

  /** How long the desk has been silent while the relay was running to hear it. */
  function silence(): number {
    const now = clock.now();
    const stalled = now - awakeAt - TICK_MS;
    awakeAt = now;
    if (stalled > TICK_MS) heardAt += stalled;
    // Past a lease, pushes have stopped for long enough to make the mirror a guess.
    if (stalled > LEASE_MS && deskPort) goOffline();
    else if (stalled > SILENCE_MS) session?.expectRecall();
    return now - heardAt;
  }

  function onReply(reply: OscMessage, port: number): void {
    const desk = identityOf(reply);
    const ports = deskPort ? [deskPort] : candidatePorts();
    if (!ports.includes(port)) return;
    if (silence() > GAP_MS && session) {
      renew(port);
      session.expectRecall();
    }
    if (interview) interview.receive(reply);
    else if (desk && (!deskPort || desk.model !== status.desk?.model)) begin(desk, port);
    else if (desk && desk.name !== status.desk?.name) report({ desk });
    else if (!desk) session?.onReply(reply);
    heardAt = clock.now();
  }

  const candidatePorts = (): readonly number[] => (givenPort ? [givenPort] : DESK_PORTS);

  function renew(port: number): void {
    renewedAt = clock.now();
    listening.send(message('/xremote'), port);
  }

  function tick(): void {
    const now = clock.now();
    if (silence() > SILENCE_MS && deskPort) goOffline();
    if (session && deskPort && now - renewedAt >= RENEW_MS) renew(deskPort);
    if (now - polledAt < (deskPort ? POLL_MS : POLL_MS / 2)) return;
    polledAt = now;
    for (const port of deskPort ? [deskPort] : candidatePorts()) asking.send(message('/xinfo'), port);
  }

  const timer = setInterval(tick, TICK_MS);
  tick();
  return {
    status: () => status,
    session: () => session,
    close() {
      clearInterval(timer);
      end();
      asking.close();
      listening.close();
    },
  };
}
