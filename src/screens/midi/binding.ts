import type { Mapping } from '../../store/midi-mappings.ts';
import type { Mixer } from '../../store/mixer.ts';
import type { MidiMessage } from './messages.ts';
import type { Timing } from './timing.ts';

/** A move or a press that has waited this long, behind a frozen page, is dropped. */
export const STALE_MS = 1000;

/** One mapping at work. It lasts for one link to one desk, one port and one meaning of its address. */
export interface Binding {
  hear(message: MidiMessage): void;
  /** Brings a motor or a lamp to the desk's value. */
  follow(): void;
  end(): void;
}

export interface BindingOptions {
  readonly mapping: Mapping;
  readonly mixer: Pick<Mixer, 'read' | 'set' | 'gesture' | 'flush'>;
  readonly timing: Timing;
  /** Whether a write may be made now. When not, it tells the person why. */
  mayWrite(): boolean;
  send(position: number): void;
  /** Says which way the control must go, or with undefined that it has arrived. */
  hint(way: 'up' | 'down' | undefined): void;
}
