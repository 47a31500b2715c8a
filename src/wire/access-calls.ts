// The JSON routes for joining and inviting. docs/access.md is their reference.
import type { Grant } from './roles.ts';

export const ACCESS = {
  me: '/relay/me',
  join: '/relay/join',
  overview: '/relay/access',
  invite: '/relay/access/invite',
  withdraw: '/relay/access/withdraw',
  revoke: '/relay/access/revoke',
} as const;

export const LONGEST_NAME = 40;

/** How long an invitation lasts where nobody chose, in minutes. */
export const SHORT_MINUTES = 15;

export interface Me {
  /** Null until the device has joined. */
  readonly grant: Grant | null;
}

export interface JoinAnswer {
  /** Nothing has changed: the device has joined as someone else, and must ask again with `replace`. */
  readonly conflict?: { readonly current: string; readonly offered: string };
  /** Only for a program that asked for a bearer token. */
  readonly token?: string;
}

/** Either one admits a device. */
export interface Keys {
  readonly secret: string;
  readonly code: string;
}

interface Listed {
  readonly id: string;
  readonly name: string;
  readonly grant: Grant;
  /** The desk that a musician was invited to, when the relay is now on another. */
  readonly otherDesk?: string;
}

export interface ListedInvitation extends Listed {
  /** From now, so that the clocks of two devices need not agree. */
  readonly secondsLeft: number;
  /** Only hashes are stored, so after a restart an invitation works but cannot be shown. */
  readonly keys?: Keys;
}

export interface ListedDevice extends Listed {
  /** "iPad", from its user agent. */
  readonly kind: string;
  readonly joinedAt: number;
  /** Where its open sockets come from; empty while it is away. */
  readonly addresses: readonly string[];
  readonly isAsker: boolean;
}

export interface AccessOverview {
  /** What other devices must use, even if the asker did not. */
  readonly scheme: 'http' | 'https';
  /** `address:port` on each network that the relay listens on, the likeliest first. */
  readonly hosts: readonly string[];
  /** Open sockets from the relay's own computer. */
  readonly localSockets: number;
  readonly invitations: readonly ListedInvitation[];
  readonly devices: readonly ListedDevice[];
  readonly problems: readonly string[];
}

/** The secret is in the fragment, which browsers never send to a server or a proxy. */
export const joinLink = (origin: string, secret: string): string => `${origin}/#/join/${secret}`;

export const secretIn = (path: string): string | undefined => /^\/join\/([\w-]{1,64})$/.exec(path)?.[1];
