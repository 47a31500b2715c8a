import type { StoreApi } from 'zustand/vanilla';
import '../desk/effects/load.ts';
import { wipedBy } from '../desk/effects/typed.ts';
import type { Family } from '../desk/family.ts';
import { stripsOfLink } from '../desk/links.ts';
import type { Read, WireValue } from '../desk/spec.ts';
import { mirrorsOf, reachOf, SETUP_STAGES, stageOf, VALUE_STAGES } from './apply-order.ts';
import type { Stage, Wanted } from './apply-order.ts';
import type { Change, Moves } from './history.ts';
import { isLocked, type Ending, type MixerState } from './state.ts';

/** How the relay settled a write, or `dropped` when the link broke first. */
export type OnSettled = (address: string, outcome: string) => void;

export interface PacedOptions {
  readonly store: StoreApi<MixerState>;
  readonly read: Read;
  /** Writes with one update of the store, and tells `onSettled` once of each change, even one that never left. */
  writeBatch(changes: readonly Change[], onSettled: OnSettled): void;
  /** Brings what the desk has reported into the store, without waiting for a frame. */
  flush(): void;
}

export interface PacedResult {
  readonly ending: Ending;
  /** It finished, and everything held. */
  readonly isWhole: boolean;
  /** How many of the wanted values the desk has confirmed. */
  readonly done: number;
  /** The addresses at which the desk reports another value than was written. */
  readonly failed: readonly string[];
  /** All that changed, or may have, links' doings included. */
  readonly moves: Moves;
}

// The relay confirms no sooner than 80 ms after a write, so this keeps under 800 writes a second.
const MOST_UNSETTLED = 64;
const MOST_TRIES = 4;
// A desk overwrites what reaches a pair within about 0.1 s of linking it.
const SETTLE_MS = 300;

const MOST_SETTLES_FOR_EFFECT = 10;

const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, SETTLE_MS));

/** Writes any number of values in a safe order, never faster than the desk confirms them. */
export async function writePaced(
  { store, read, writeBatch, flush }: PacedOptions,
  family: Family,
  wanted: Wanted,
  stop: AbortSignal,
  onProgress: (done: number) => void,
): Promise<PacedResult> {
  const goals = new Map(wanted);
  const earlier = new Map<string, WireValue>();
  /** What the desk should hold by now. Its word on a linked partner may be late, or lost. */
  const expected = new Map<string, WireValue>();
  /** Moved by a link to somewhere unknown, so written whatever the store shows. */
  const doubted = new Set<string>();
  const disturbed = new Set<string>();
  const confirmed = new Set<string>();
  let halt: Ending | undefined = isLocked(store.getState()) ? 'dropped' : undefined;

  const isHalted = (): boolean => halt !== undefined || stop.aborted;
  const unsubscribe = store.subscribe((state, before) => {
    if (isLocked(state) || state.family !== family || state.status?.address !== before.status?.address)
      halt = 'dropped';
  });

  const typeAddressOf = (address: string): string => family.parameters.get(address)?.spec.follows?.type ?? '';
  /** By the address of each effect's type: the type that the wanted parameters are meant for. */
  const types = new Map<string, WireValue | undefined>();
  const wiped = new Map<string, Change[]>();
  const isOfOtherType = (address: string): boolean =>
    read(typeAddressOf(address)) !== types.get(typeAddressOf(address));

  /** After a new type, its parameters can be written only once they have been read again. */
  async function awaitEffects(): Promise<void> {
    const isUnread = (address: string): boolean => !isOfOtherType(address) && read(address) === undefined;
    for (let turn = 0; turn < MOST_SETTLES_FOR_EFFECT && !isHalted(); turn++) {
      if (![...goals.keys()].some(isUnread)) return;
      await settle();
      flush();
    }
  }

  function remember(address: string): void {
    const value = read(address);
    if (value !== undefined && !earlier.has(address)) earlier.set(address, value);
  }

  function foresee(address: string, value: WireValue): void {
    if (!wiped.has(address)) wiped.set(address, wipedBy(family, address, read));
    for (const each of [address, ...mirrorsOf(family, address, read)]) {
      remember(each);
      expected.set(each, value);
    }
    const pair = address.startsWith('/config/') ? stripsOfLink(family, address) : [];
    for (const pan of pair.flatMap((strip) => strip.pan ?? [])) {
      remember(pan);
      doubted.add(pan);
    }
    const [left, right] = pair;
    if (!left || !right || value !== 1) return;
    reachOf(family, right.root, read).forEach(remember);
    const linked: Read = (each) => (each === address ? 1 : read(each));
    for (const source of reachOf(family, left.root, read)) {
      const copied = read(source);
      if (copied === undefined) continue;
      for (const each of mirrorsOf(family, source, linked)) {
        remember(each);
        expected.set(each, copied);
      }
    }
  }

  const holds = ([address, value]: Change): boolean =>
    read(address) === value && (expected.get(address) ?? value) === value && !doubted.has(address);

  /** Resolves once every write that left has been settled. Gives those that the desk did not confirm. */
  function pump(changes: readonly Change[]): Promise<Change[]> {
    const unconfirmed = new Set<string>();
    let [next, unsettled, isFilling] = [0, 0, false];
    return new Promise((resolve) => {
      function onSettled(address: string, outcome: string): void {
        unsettled--;
        if (outcome === 'dropped') halt = 'dropped';
        if (outcome !== 'done') unconfirmed.add(address);
        else if (wanted.has(address)) confirmed.add(address);
        if (outcome === 'done') doubted.delete(address);
        if (!isFilling) fill();
      }
      function fill(): void {
        isFilling = true;
        while (!isHalted() && next < changes.length && unsettled <= MOST_UNSETTLED / 2) {
          const batch = changes.slice(next, next + MOST_UNSETTLED - unsettled);
          next += batch.length;
          unsettled += batch.length;
          for (const [address, value] of batch) foresee(address, value);
          for (const [address] of batch) if (isOfOtherType(address)) onSettled(address, 'refused');
          writeBatch(
            batch.filter(([address]) => !isOfOtherType(address)),
            onSettled,
          );
          onProgress(confirmed.size);
        }
        isFilling = false;
        if (unsettled === 0) resolve(changes.filter(([address]) => unconfirmed.has(address)));
      }
      fill();
    });
  }

  // Gain that did not arrive may be far too high for a microphone that is about to be powered.
  function lacksItsGain([address, value]: Change): boolean {
    const gain = address.replace(/\/phantom$/, '/gain');
    return gain !== address && value === 1 && goals.has(gain) && read(gain) !== goals.get(gain);
  }

  function changesOf(stage: Stage): Change[] {
    return [...goals].filter(([address, value]) => {
      const parameter = family.parameters.get(address);
      return parameter && stageOf(family, parameter, value) === stage && !lacksItsGain([address, value]);
    });
  }

  async function runStage(stage: Stage): Promise<void> {
    const tries = new Map<string, number>();
    let open = changesOf(stage);
    while (open.length > 0 && !isHalted()) {
      // One side of a linked pair is written; the other waits to see whether the desk has mirrored it.
      const [now, later, mirrored]: [Change[], Change[], Set<string>] = [[], [], new Set()];
      for (const change of open) {
        const [address] = change;
        if (holds(change)) {
          if (wanted.has(address)) confirmed.add(address);
        } else if (mirrored.has(address)) later.push(change);
        else {
          now.push(change);
          tries.set(address, (tries.get(address) ?? 0) + 1);
          for (const other of mirrorsOf(family, address, read)) mirrored.add(other);
        }
      }
      const before = new Map(now.map(([address]) => [address, read(address)]));
      const unconfirmed = await pump(now);
      flush();
      // A value that someone else has moved meanwhile is theirs.
      const again = unconfirmed.filter(
        ([address]) =>
          (tries.get(address) ?? 0) < MOST_TRIES &&
          (read(address) === before.get(address) || doubted.has(address) || disturbed.has(address)),
      );
      open = [...again, ...later];
    }
  }

  /** What the links have moved and nobody asked for goes back, unless a link now ties it to another value. */
  function mendDisturbed(): void {
    for (const [address, value] of earlier) {
      if (holds([address, value])) continue;
      disturbed.add(address);
      const isFree = mirrorsOf(family, address, read).every(
        (other) => (goals.get(other) ?? earlier.get(other) ?? read(other)) === value,
      );
      if (!goals.has(address) && isFree) goals.set(address, value);
    }
  }

  const failedOf = (changes: Iterable<Change>): string[] =>
    [...changes].filter(([address, value]) => read(address) !== value).map(([address]) => address);

  flush();
  for (const type of [...wanted.keys()].map(typeAddressOf))
    if (type) types.set(type, wanted.get(type) ?? read(type));
  let failed: string[] = [];
  for (const stage of SETUP_STAGES) {
    await runStage(stage);
    if (stage === 'close' || isHalted()) continue;
    const changes = changesOf(stage);
    if (changes.length > 0) await settle();
    flush();
    // With other links or routing than were planned, the rest would reach strips that nobody chose.
    if (!isHalted()) failed = failedOf(changes);
    if (failed.length > 0) halt = 'blocked';
  }
  if (!isHalted()) mendDisturbed();
  for (const stage of VALUE_STAGES) {
    await runStage(stage);
    if (stage === 'meaning') await awaitEffects();
  }
  const isComplete = !isHalted();
  if (halt !== 'dropped') await settle();
  flush();
  unsubscribe();

  const ending = halt ?? (isComplete ? 'finished' : 'stopped');
  if (ending === 'finished') failed = failedOf(goals);
  const moves: Moves = new Map();
  for (const [address, from] of earlier) {
    // The parameters of a new type go when the type is undone.
    const type = typeAddressOf(address);
    if (earlier.has(type)) continue;
    const shown = read(address) ?? from;
    const to = shown === from ? (expected.get(address) ?? from) : shown;
    if (to !== from && !(shown === from && failed.includes(address)))
      moves.set(address, { from, to, wiped: wiped.get(address), under: types.get(type) });
  }
  const done = ending === 'dropped' ? confirmed.size : wanted.size - failedOf(wanted).length;
  return { ending, isWhole: ending === 'finished' && failed.length === 0, done, failed, moves };
}
