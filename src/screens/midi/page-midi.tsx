import { createRoot } from 'react-dom/client';
import { midiMappings } from '../../store/midi-mappings.ts';
import { midiSwitch } from '../../store/midi-switch.ts';
import type { Mixer } from '../../store/mixer.ts';
import { RELAY } from '../../wire/relay-messages.ts';
import { createMidiLink, type MidiLink } from './access.ts';
import { createEngine, type Engine } from './engine.ts';
import { MidiOverlay } from './MidiOverlay.tsx';
import { createPageTiming } from './page-timing.ts';

export type PageMidi = Engine & MidiLink;

let started: PageMidi | undefined;

/** This page's MIDI, started on first use. It outlives every view, so it draws in a root of its own. */
export function pageMidi(mixer: Mixer): PageMidi {
  if (started) return started;
  const engine = createEngine({
    mixer,
    stored: midiMappings,
    timing: createPageTiming(),
    isSurfaceLocked: () => document.querySelector('dialog[data-surface-lock]') !== null,
  });
  started = { ...engine, ...createMidiLink(engine) };
  // A hidden tab's store would lag by a second or more, and with it the takeover and the motors.
  for (const address of [RELAY.values, RELAY.settled])
    mixer.listen(address, () => document.hidden && engine.store.getState().access === 'on' && mixer.flush());
  const host = document.body.appendChild(document.createElement('div'));
  // The first use may be in the middle of the main root's render.
  queueMicrotask(() => createRoot(host).render(<MidiOverlay engine={engine} />));
  if (midiSwitch.getState().isOn) void started.resume();
  return started;
}
