import type { StoreApi } from 'zustand/vanilla';
import type { Mapping } from '../../store/midi-mappings.ts';
import type { Port } from './ports.ts';

/** `elsewhere`: another tab has the controllers. `insecure` and `unsupported`: there is no Web MIDI here. */
export type Access = 'off' | 'asking' | 'on' | 'elsewhere' | 'denied' | 'failed' | 'insecure' | 'unsupported';

export interface MidiState {
  readonly access: Access;
  readonly ports: readonly Port[];
  /** Present in learn mode; `address` once a control on screen has been picked. */
  readonly learning?: { readonly text: string; readonly address?: string };
  /** Why the control that was last moved did nothing. */
  readonly hint?: { readonly address: string; readonly text: string; readonly way?: 'up' | 'down' };
}

export type MidiStore = StoreApi<MidiState>;
export type MappingStore = StoreApi<{ readonly mappings: readonly Mapping[] }>;
