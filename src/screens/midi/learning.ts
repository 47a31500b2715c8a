import { MOST_MAPPINGS, type Mapping } from '../../store/midi-mappings.ts';
import type { Mixer } from '../../store/mixer.ts';
import { keysOf, sourceWords, type MidiMessage } from './messages.ts';
import { matchPorts, type Port } from './ports.ts';
import { recogniseButton, recogniseFader } from './recognise.ts';
import type { MappingStore, MidiStore } from './midi-state.ts';
import { targetAt, titleAt } from './targets.ts';
import { afterPause, type Timing } from './timing.ts';

export interface Learning {
  start(): void;
  /** Makes this the address that the next control moved is mapped to. */
  pick(address: string): void;
  stop(): void;
  hear(port: Port, message: MidiMessage): void;
}

const SETTLE_MS = 400;
const MOST_HEARD = 200;
const PICK = 'Touch, click or focus a control on screen.';

export function createLearning(
  mixer: Mixer,
  store: MidiStore,
  stored: MappingStore,
  timing: Timing,
): Learning {
  const heard = new Map<string, MidiMessage[]>();
  let isDeciding = false;

  function say(text: string, address?: string): void {
    heard.clear();
    store.setState({ learning: { text, address }, hint: undefined });
  }

  function keep(port: Port, learned: Omit<Mapping, 'port'>): void {
    const state = mixer.store.getState();
    const { mappings } = stored.getState();
    const portOf = matchPorts(
      mappings.map((each) => each.port),
      store.getState().ports,
    );
    const siblings = mappings.filter((each) => portOf(each.port)?.id === port.id);
    const keys = keysOf(learned.source);
    const replaced = siblings.filter(({ source }) => keysOf(source).some((key) => keys.includes(key)));
    const kept = mappings.filter((each) => !replaced.includes(each));
    if (kept.length >= MOST_MAPPINGS)
      return say(`A device holds ${MOST_MAPPINGS} mappings. Remove one first.`);
    // One device keeps one stored id, or it would pass for its own twin.
    const name = siblings[0]?.port ?? { id: port.id, name: port.name };
    stored.setState({ mappings: [...kept, { ...learned, port: name }] });
    const old = replaced.find(({ address }) => address !== learned.address);
    const instead = old ? `, instead of ${titleAt(state, old.address)}` : '';
    say(
      `${sourceWords(learned.source)} now works ${titleAt(state, learned.address)}${instead}. Pick another.`,
    );
  }

  function decide(): void {
    isDeciding = false;
    const { learning: { address } = {}, ports } = store.getState();
    const target = address === undefined ? undefined : targetAt(mixer.store.getState(), address);
    if (address === undefined || !target) return;
    const { takes, meaning } = target;
    for (const port of ports) {
      const source = (takes === 'button' ? recogniseButton : recogniseFader)(heard.get(port.id) ?? []);
      // A fader that senses touch has a motor, and springs back unless it is driven.
      const feedback = source?.touch !== undefined && !!port.send;
      if (source) return keep(port, { source, address, meaning, feedback, latching: false });
    }
  }

  const forgetLater = afterPause(timing, 2 * SETTLE_MS, () => {
    // A touch note may come long before its fader moves, so only a search for a button starts afresh.
    const address = store.getState().learning?.address ?? '';
    if (targetAt(mixer.store.getState(), address)?.takes === 'button') heard.clear();
  });

  return {
    start: () => say(PICK),
    stop: () => store.setState({ learning: undefined }),
    pick(address) {
      const state = mixer.store.getState();
      const takes = targetAt(state, address)?.takes;
      if (!takes) return say(`MIDI cannot work that control. ${PICK}`);
      const what = takes === 'button' ? 'Press a button' : 'Move a fader or knob';
      say(`${what} on the controller for ${titleAt(state, address)}.`, address);
    },
    hear(port, message) {
      if (store.getState().learning?.address === undefined) return;
      heard.set(port.id, [...(heard.get(port.id) ?? []).slice(-MOST_HEARD), message]);
      forgetLater();
      // Not after a pause, which a jittery knob elsewhere would never allow.
      if (!isDeciding) timing.later(decide, SETTLE_MS);
      isDeciding = true;
    },
  };
}
