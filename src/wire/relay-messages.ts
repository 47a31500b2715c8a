// The relay's own messages. docs/socket.md is their reference.
import type { Dialect } from '../desk/family.ts';
import type { DeskIdentity } from './desk-messages.ts';
import { message, type OscMessage } from './osc.ts';
import type { Grant } from './roles.ts';

export const RELAY = {
  hello: '/relay/hello',
  beat: '/relay/beat',
  status: '/relay/status',
  snapshot: '/relay/snapshot',
  values: '/relay/values',
  settled: '/relay/settled',
  error: '/relay/error',
} as const;

/** How often the relay asks each client for a sign of life. */
export const BEAT_MS = 250;

/** The longest silence from a desk or a relay that still counts as a link. */
export const SILENCE_MS = 2000;

export type LinkState = 'offline' | 'unsupported' | 'syncing' | 'online';

export interface RelayStatus {
  readonly link: LinkState;
  readonly demo: boolean;
  /** Where the relay looks for its desk; empty until one is chosen. */
  readonly address: string;
  /** The desk that last answered there. */
  readonly desk?: DeskIdentity;
  /** The name of the file that the demo has open. */
  readonly file?: string;
  /** Which table of its model that desk needs, where there is more than one. */
  readonly dialect?: Dialect;
  /** The share of the desk that has been read, 0 to 1. */
  readonly progress: number;
}

/** The status as one client is told it. */
export interface ClientStatus extends RelayStatus {
  readonly grant: Grant;
}

/** How a write ended. With `overtaken`, someone else changed the value meanwhile. */
export type Outcome = 'done' | 'overtaken' | 'lost' | 'refused';

export const isLinked = (link: LinkState | undefined): boolean => link === 'syncing' || link === 'online';

export const jsonMessage = (address: string, body: unknown): OscMessage =>
  message(address, 's', JSON.stringify(body));

/** The object in a message's last argument, or undefined when there is none. */
export function jsonOf({ args }: OscMessage): object | undefined {
  try {
    const body: unknown = JSON.parse(String(args.at(-1)));
    return typeof body === 'object' && body !== null ? body : undefined;
  } catch {
    return undefined;
  }
}
