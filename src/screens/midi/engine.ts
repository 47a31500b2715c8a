import { createStore } from 'zustand/vanilla';
import type { Spec } from '../../desk/spec.ts';
import type { Mapping } from '../../store/midi-mappings.ts';
import type { Mixer } from '../../store/mixer.ts';
import { isLocked, isPermitted } from '../../store/state.ts';
import { refusalFor } from '../../wire/roles.ts';
import type { Binding, BindingOptions } from './binding.ts';
import { bindButton } from './button-binding.ts';
import { bindFader } from './fader-binding.ts';
import { createLearning, type Learning } from './learning.ts';
import { decode, encode, keyOf, keysOf } from './messages.ts';
import type { MappingStore, MidiState, MidiStore } from './midi-state.ts';
import { matchPorts, type Port } from './ports.ts';
import { readoutAt, specOfMapping, titleAt } from './targets.ts';
import { afterPause, type Timing } from './timing.ts';
import { isSwept } from './travel.ts';

export interface Engine {
  readonly store: MidiStore;
  readonly learning: Learning;
  receive(portId: string, bytes: ArrayLike<number>, at: number): void;
}

export interface EngineOptions {
  readonly mixer: Mixer;
  readonly stored: MappingStore;
  readonly timing: Timing;
  isSurfaceLocked(): boolean;
}

const HINT_MS = 2500;
const FOLLOW_MS = 20;

/** Joins the ports in its store to the desk, through the stored mappings. */
export function createEngine({ mixer, stored, timing, isSurfaceLocked }: EngineOptions): Engine {
  const store = createStore<MidiState>(() => ({ access: 'off', ports: [] }));
  const learning = createLearning(mixer, store, stored, timing);
  const bound = new Map<Mapping, { binding: Binding; spec: Spec; portId: string }>();
  let wired: { mapping: Mapping; port: Port; keys: string[] }[] = [];
  let isFollowDue = false;

  const clearHintLater = afterPause(timing, HINT_MS, () => store.setState({ hint: undefined }));
  function showHint(address: string, words: string, way?: 'up' | 'down'): void {
    const text = `${titleAt(mixer.store.getState(), address)}: ${words}`;
    if (store.getState().hint?.text !== text) store.setState({ hint: { address, text, way } });
    clearHintLater();
  }

  function obstacleTo(address: string): string | undefined {
    const state = mixer.store.getState();
    if (isLocked(state)) return 'the desk is offline';
    if (isSurfaceLocked()) return 'the surface is locked';
    if (state.grant && !isPermitted(state, address)) return refusalFor(state.grant);
    return mixer.read(address) === undefined ? 'its value has not been read' : undefined;
  }

  function mayWrite(address: string): boolean {
    const obstacle = obstacleTo(address);
    if (obstacle) showHint(address, obstacle);
    return !obstacle;
  }

  function bind(mapping: Mapping, spec: Spec, portId: string): Binding | undefined {
    const { address, source } = mapping;
    const options: BindingOptions = {
      mapping,
      mixer,
      timing,
      mayWrite: () => mayWrite(address),
      send(position) {
        const port = store.getState().ports.find(({ id }) => id === portId);
        for (const bytes of encode(source, position)) port?.send?.(bytes);
      },
      hint(way) {
        if (way) showHint(address, `move ${way} to ${readoutAt(mixer.store.getState(), address)}`, way);
        else if (store.getState().hint?.address === address) store.setState({ hint: undefined });
      },
    };
    if (spec.kind === 'toggle') return bindButton(spec, options);
    return isSwept(spec) ? bindFader(spec, options) : undefined;
  }

  function follow(): void {
    isFollowDue = false;
    for (const { binding } of bound.values()) binding.follow();
  }

  /** A binding is dropped at any break, so nothing that it knew or had waiting outlives one. */
  function rebind(): void {
    const state = mixer.store.getState();
    const live = isLocked(state) || store.getState().learning ? [] : wired;
    const ended = new Map(bound);
    bound.clear();
    for (const { mapping, port } of live) {
      const spec = specOfMapping(state, mapping);
      const old = ended.get(mapping);
      const isSame = !!old && old.spec === spec && old.portId === port.id;
      // Without an output no motor has moved, so the fader must not be taken for driven.
      const able = { ...mapping, feedback: mapping.feedback && !!port.send };
      const binding = isSame ? old.binding : spec && bind(able, spec, port.id);
      if (isSame) ended.delete(mapping);
      if (binding && spec) bound.set(mapping, { binding, spec, portId: port.id });
    }
    for (const { binding } of ended.values()) binding.end();
    if (isFollowDue || !live.some(({ mapping }) => mapping.feedback)) return;
    isFollowDue = true;
    timing.later(follow, FOLLOW_MS);
  }

  function rewire(): void {
    const { mappings } = stored.getState();
    const portOf = matchPorts(
      mappings.map(({ port }) => port),
      store.getState().ports,
    );
    const before = wired;
    wired = mappings.flatMap((mapping) => {
      const port = portOf(mapping.port);
      return port ? [{ mapping, port, keys: keysOf(mapping.source) }] : [];
    });
    // A device's output may be announced after its input.
    for (const { mapping, port } of wired) {
      if (before.some((each) => each.mapping === mapping && !each.port.send === !port.send)) continue;
      const old = bound.get(mapping);
      if (old) bound.set(mapping, { ...old, portId: '' });
    }
    rebind();
  }

  mixer.store.subscribe(rebind);
  stored.subscribe(rewire);
  store.subscribe((now, before) => {
    if (now.ports !== before.ports || !now.learning !== !before.learning) rewire();
  });

  return {
    store,
    learning,
    receive(portId, bytes, at) {
      const message = decode(bytes, at);
      const port = store.getState().ports.find(({ id }) => id === portId);
      if (!message || !port) return;
      if (store.getState().learning) return learning.hear(port, message);
      const key = keyOf(message);
      for (const { mapping } of wired.filter((each) => each.port === port && each.keys.includes(key))) {
        if (isLocked(mixer.store.getState())) mayWrite(mapping.address);
        bound.get(mapping)?.binding.hear(message);
      }
    },
  };
}
