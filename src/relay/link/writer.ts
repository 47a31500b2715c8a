import { setTimeout as sleep } from 'node:timers/promises';
import { typed } from '../../desk/effects/typed.ts';
import type { Parameter } from '../../desk/family.ts';
import { mirroredAddresses } from '../../desk/links.ts';
import type { Spec, WireValue } from '../../desk/spec.ts';
import { checkReport } from '../../desk/values.ts';
import { valueMessage } from '../../wire/desk-messages.ts';
import type { OscMessage } from '../../wire/osc.ts';
import type { Outcome } from '../../wire/relay-messages.ts';
import { clock } from './clock.ts';
import type { Mirror } from './mirror.ts';
import type { Reader } from './reader.ts';
import { createTrail, type Trail } from './trail.ts';
import { createWriteQueue, STALE_MS } from './write-queue.ts';

/** Whoever asked for a write. It is told once how its newest write to an address ended. */
export interface Author {
  settled(parameter: Parameter, outcome: Outcome): void;
  /** Asked before each send, since a right can end while a write waits or is retried. */
  mayWrite?(parameter: Parameter): boolean;
}

export interface Writer {
  /** `value` has passed `checkWrite`. */
  write(parameter: Parameter, value: WireValue, author: Author): void;
  /** Takes a push. False when it may be an old echo, and only a read can tell. */
  hear(parameter: Parameter, value: WireValue): boolean;
  /** Something newer has replaced these open writes, so none of them is sent a second time. */
  stopRetrying(isReplaced: (parameter: Parameter) => boolean): void;
  /** These have changed their meaning, so their open writes end here, sent or not. */
  drop(parameters: readonly Parameter[]): void;
  /** Runs once every write asked for so far has left, and before any later one. */
  afterQueued(run: () => void): void;
  wroteLately(address: string): boolean;
  isPending(address: string): boolean;
  /** The value of the open write, if there is one. */
  pendingValue(address: string): WireValue | undefined;
  isWriting(): boolean;
  hasBacklog(): boolean;
  /** Gives up every open write: none is delivered later. */
  close(): void;
}

export interface WriterOptions {
  readonly mirror: Mirror;
  readonly reader: Reader;
  send(message: OscMessage): void;
  onSettled(parameter: Parameter): void;
}

interface Pending {
  readonly parameter: Parameter;
  readonly trail: Trail;
  readonly authors: Set<Author>;
  /** The author of the newest value. */
  owner: Author;
  value: WireValue;
  /** The desk's value when the write was asked for. Finding it still there means the write was lost. */
  before: WireValue | undefined;
  askedAt: number;
  heardAt: number;
  sends: number;
  echoed: boolean;
  overtaken: boolean;
}

const SAME_ADDRESS_GAP_MS = 8;
const QUIET_MS = 80;
const MOST_SENDS = 6;
const GIVE_UP_MS = 2500;
// Inserts, names and stage-box headamps can read back their old value for over 0.2 s.
const SLOW_READ_BACK_MS = 700;

const unsent = (parameter: Parameter, trail: Trail, value: WireValue, owner: Author): Pending => ({
  parameter,
  trail,
  authors: new Set(),
  owner,
  value,
  before: undefined,
  askedAt: 0,
  heardAt: -Infinity,
  sends: 0,
  echoed: false,
  overtaken: false,
});

function isForbidden({ authors, parameter }: Pending): boolean {
  for (const author of authors) if (author.mayWrite?.(parameter) !== false) return false;
  return true;
}

export function createWriter({ mirror, reader, send, onSettled }: WriterOptions): Writer {
  const pending = new Map<string, Pending>();
  const trails = new Map<string, Trail>();
  const backlog = createWriteQueue<Pending>({
    isDue: ({ trail }) => clock.now() - trail.writtenAt() >= SAME_ADDRESS_GAP_MS,
    send: transmit,
    onDropped: (write) => void (write.askedAt = -Infinity),
  });

  const specAt = (parameter: Parameter): Spec => typed(parameter, mirror.read).spec;

  function transmit(write: Pending): void {
    if (pending.get(write.parameter.address) !== write) return;
    // Behind a new type it would set a parameter of another effect.
    if (pending.get(write.parameter.spec.follows?.type ?? '')?.sends) return void (write.overtaken = true);
    if (isForbidden(write)) {
      write.overtaken = true;
      return;
    }
    // Something newer arrived while this retry stood in line.
    if (write.sends > 0 && write.overtaken) return;
    send(valueMessage(write.parameter, write.value, mirror.read));
    write.sends++;
    write.trail.add(write.value);
    mirror.touch(write.parameter.address);
  }

  function tell(write: Pending, outcome: Outcome, except?: Author): void {
    for (const author of write.authors) if (author !== except) author.settled(write.parameter, outcome);
    write.authors.clear();
  }

  const partnerWrittenSince = ({ parameter, askedAt }: Pending): boolean =>
    mirroredAddresses(mirror.family, parameter, mirror.read).some(
      (address) => (trails.get(address)?.writtenAt() ?? -Infinity) > askedAt,
    );

  /** A write is sent again only on evidence that it was lost, and none that anything newer happened. */
  function judge(write: Pending, found: WireValue | undefined): Outcome | 'wait' | 'retry' {
    const age = clock.now() - write.askedAt;
    if (found === write.value) return 'done';
    if (found === undefined) {
      if (write.echoed && !write.overtaken) return 'done';
      return age < GIVE_UP_MS ? 'wait' : 'lost';
    }
    const ours = write.trail.includes(found);
    if (write.overtaken || (found !== write.before && !ours) || partnerWrittenSince(write))
      return 'overtaken';
    // After its echo, only an earlier move of the same drag that arrived out of order is ours to put right.
    if (write.echoed && !(ours && specAt(write.parameter).kind === 'ranged' && found !== write.before)) {
      return age < SLOW_READ_BACK_MS ? 'wait' : 'overtaken';
    }
    if (age > GIVE_UP_MS) return 'lost';
    if (write.sends < MOST_SENDS) return 'retry';
    return age < SLOW_READ_BACK_MS ? 'wait' : 'lost';
  }

  async function typeHolds(address: string): Promise<boolean> {
    return (await reader.ask('leaf', address, 'now', 3))?.value === mirror.read(address);
  }

  async function confirm(write: Pending): Promise<void> {
    const { parameter, trail } = write;
    const isOpen = (): boolean => pending.get(parameter.address) === write;
    for (await sleep(QUIET_MS); isOpen(); await sleep(QUIET_MS)) {
      const quietSince = clock.now() - QUIET_MS + 2;
      const moving = trail.writtenAt() > quietSince;
      if (backlog.has(write) || (moving && write.heardAt > quietSince)) continue;
      const answer = await reader.ask('leaf', parameter.address, 'now', 3);
      if (!isOpen()) return;
      const found = checkReport(specAt(parameter), answer?.value);
      if (moving || backlog.has(write) || (answer && answer.askedAt < trail.writtenAt())) {
        // Without a push slot there are no echoes, and this is how other pages follow the drag.
        if (found !== undefined && write.heardAt < quietSince) mirror.set(parameter, found);
        continue;
      }
      // A push that crossed the read-back may be the newer of the two.
      if (answer && write.heardAt > answer.askedAt && found !== mirror.read(parameter.address)) continue;
      const verdict = judge(write, found);
      if (verdict === 'retry') {
        // The desk may hold the old number under a new type, whose push was lost.
        if (parameter.spec.follows && !(await typeHolds(parameter.spec.follows.type))) continue;
        if (answer && clock.now() - answer.askedAt < STALE_MS) backlog.add(write, write.owner);
      } else if (verdict !== 'wait') {
        pending.delete(parameter.address);
        trail.passAll();
        mirror.touch(parameter.address);
        if (found !== undefined) mirror.set(parameter, found);
        tell(write, verdict);
        return onSettled(parameter);
      }
    }
  }

  return {
    write(parameter, value, author) {
      backlog.dropIfStalled();
      const { address } = parameter;
      const trail = trails.get(address) ?? createTrail();
      const running = pending.get(address);
      if (running && running.value !== value) tell(running, 'overtaken', author);
      const write = running ?? unsent(parameter, trail, value, author);
      write.owner = author;
      write.value = value;
      write.before = mirror.read(address);
      write.askedAt = clock.now();
      write.sends = 0;
      write.echoed = write.overtaken = false;
      write.authors.add(author);
      trails.set(address, trail);
      pending.set(address, write);
      backlog.add(write, author);
      if (!running) void confirm(write);
    },
    hear(parameter, value) {
      const hearing = trails.get(parameter.address)?.hear(value) ?? 'foreign';
      const write = pending.get(parameter.address);
      const believable = hearing !== 'late' && hearing !== 'again';
      if (write) {
        if (believable) write.heardAt = clock.now();
        write.echoed ||= hearing === 'last' && value === write.value;
        write.overtaken ||= (hearing === 'foreign' || hearing === 'again') && value !== write.value;
      }
      return believable;
    },
    stopRetrying(isReplaced) {
      for (const write of pending.values()) write.overtaken ||= isReplaced(write.parameter);
    },
    drop(parameters) {
      for (const { address } of parameters) {
        const write = pending.get(address);
        pending.delete(address);
        trails.delete(address);
        if (write) tell(write, 'overtaken');
      }
    },
    afterQueued: backlog.afterAll,
    wroteLately: (address) => clock.now() - (trails.get(address)?.writtenAt() ?? -Infinity) < GIVE_UP_MS,
    isPending: (address) => pending.has(address),
    pendingValue: (address) => pending.get(address)?.value,
    isWriting: () => pending.size > 0,
    hasBacklog: () => !backlog.isEmpty(),
    close() {
      backlog.close();
      const open = [...pending.values()];
      pending.clear();
      for (const write of open) tell(write, 'lost');
    },
  };
}
