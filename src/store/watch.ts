import type { StoreApi } from 'zustand/vanilla';
import type { Family } from '../desk/family.ts';
import type { Read } from '../desk/spec.ts';
import { valueAt, type MixerState } from './state.ts';

/** Hears of the values that it has ever read, and of every change to the state besides its values. */
export interface Watch {
  readonly read: Read;
  /** For one listener at a time. Returns the way to stop. */
  subscribe(listener: () => void): () => void;
}

type Listeners = Set<() => void>;

interface Index {
  readonly all: Listeners;
  /** By root, then by address. */
  readonly roots: Map<string, Map<string, Listeners>>;
}

const indexes = new WeakMap<StoreApi<MixerState>, Index>();

function concerned({ all, roots }: Index, state: MixerState, before: MixerState): Listeners {
  const keys = Object.keys({ ...before, ...state }) as (keyof MixerState)[];
  if (keys.some((key) => key !== 'strips' && state[key] !== before[key])) return new Set(all);
  const found: Listeners = new Set();
  for (const [root, addresses] of roots) {
    if (state.strips[root] === before.strips[root]) continue;
    for (const [address, listeners] of addresses)
      if (valueAt(state, address) !== valueAt(before, address)) for (const each of listeners) found.add(each);
  }
  return found;
}

function indexOf(store: StoreApi<MixerState>): Index {
  const known = indexes.get(store);
  if (known) return known;
  const index: Index = { all: new Set(), roots: new Map() };
  indexes.set(store, index);
  const due: Listeners = new Set();
  function tell(): void {
    for (const listener of due) if (due.delete(listener) && index.all.has(listener)) listener();
  }
  store.subscribe((state, before) => {
    const isWaiting = due.size > 0;
    for (const listener of concerned(index, state, before)) due.add(listener);
    // Each finger moves in an event of its own. Its write leaves at once, but all are drawn in one render.
    if (globalThis.event?.type !== 'pointermove') tell();
    else if (!isWaiting) requestAnimationFrame(tell);
  });
  return index;
}

function entryOf<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

/** A full mixer has thousands of these, and a fader's move must not wake them all. */
export function createWatch(store: StoreApi<MixerState>): Watch {
  const { all, roots } = indexOf(store);
  const joined = new Set([all]);
  /** Each address, with the table that gave its root. Another desk wakes every watch, which then reads again. */
  const followed = new Map<string, Family | undefined>();
  let listener: (() => void) | undefined;

  function follow(address: string, family: Family | undefined): void {
    followed.set(address, family);
    const root = family?.parameters.get(address)?.root;
    if (root === undefined) return;
    const addresses = entryOf(roots, root, () => new Map<string, Listeners>());
    const listeners = entryOf(addresses, address, (): Listeners => new Set());
    joined.add(listeners);
    if (listener) listeners.add(listener);
  }

  return {
    read(address) {
      const state = store.getState();
      if (followed.get(address) !== state.family) follow(address, state.family);
      return valueAt(state, address);
    },
    subscribe(next) {
      listener = next;
      for (const listeners of joined) listeners.add(next);
      return () => {
        listener = undefined;
        for (const listeners of joined) listeners.delete(next);
      };
    },
  };
}
