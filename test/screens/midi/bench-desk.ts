import { onTestFinished, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { familyOf } from '../../../src/desk/models.ts';
import { formatValue, parseValue } from '../../../src/desk/values.ts';
import { createEngine } from '../../../src/screens/midi/engine.ts';
import { createEdits } from '../../../src/store/edits.ts';
import { INITIAL_STATE, valueAt, withValues } from '../../../src/store/state.ts';

export const FADER = '/ch/01/mix/fader';
export const MUTE = '/ch/01/mix/on';
const family = familyOf('X32');

export const mapped = (address, kind, more = {}) => ({
  port: { id: 'a', name: 'Eight' },
  source: { kind, channel: 0, number: kind === 'bend' ? 0 : 7, ...(kind === 'bend' && { touch: 104 }) },
  address,
  feedback: false,
  latching: false,
  ...more,
});

/** The real engine, edits and undo on a fake clock. Its desk refuses nothing, so every guard is the engine's. */
export function benchDesk(...mappings) {
  vi.useFakeTimers().clearAllTimers();
  onTestFinished(() => vi.useRealTimers());
  const store = createStore(() => ({
    ...INITIAL_STATE,
    family,
    relay: 'connected',
    status: { link: 'online' },
  }));
  const read = (address) => valueAt(store.getState(), address);
  const specAt = (address) => family.parameters.get(address).spec;
  function put(address, value) {
    const { root, key } = family.parameters.get(address);
    store.setState(({ strips }) => ({ strips: withValues(strips, { [root]: { [key]: value } }) }));
  }
  const write = (address, value) => (bench.writes.push(value), put(address, value), true);
  const parts = { store, read, write, flush() {}, notify() {} };
  const mixer = { ...parts, ...createEdits(parts) };
  const stored = createStore(() => ({ mappings }));
  const timing = { now: () => Date.now(), later: (work, ms) => setTimeout(work, ms) };
  const engine = createEngine({ mixer, stored, timing, isSurfaceLocked: () => bench.isSurfaceLocked });
  const bench = {
    ...{ mixer, engine, stored, put, writes: [], sent: [], isSurfaceLocked: false, onSend: undefined },
    wait: (ms) => vi.advanceTimersByTime(ms),
    play: (...all) =>
      all.forEach((bytes) => engine.receive(engine.store.getState().ports[0].id, bytes, Date.now())),
    slide: (...values) => values.forEach((value) => (bench.play([0xb0, 7, value]), bench.wait(20))),
    turn: (address, text) => put(address, parseValue(specAt(address), text).value),
    readout: (address = FADER) => formatValue(specAt(address), read(address)),
    plug: (id = 'a') =>
      engine.store.setState({
        ports: [{ id, name: 'Eight', send: (bytes) => (bench.sent.push(bytes), bench.onSend?.(bytes)) }],
      }),
  };
  bench.turn(FADER, '-10');
  bench.turn(MUTE, 'unmuted');
  bench.plug();
  return bench;
}
