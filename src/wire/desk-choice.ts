// What the page and the relay say to each other about which desk to use. All of it is for engineers only.
import type { DeskIdentity } from './desk-messages.ts';

export const DESK_ROUTES = {
  /** GET gives a `DeskOffer`; POST takes a `DeskChoice`. */
  choice: '/relay/desk',
  /** POST searches the network, and gives `{ desks: FoundDesk[] }`. */
  find: '/relay/desk/find',
} as const;

export type DeskChoice = { readonly address: string } | { readonly demo: true };

export interface DeskOffer {
  readonly hasDemo: boolean;
  /** The result of the last search, if there was one. */
  readonly desks?: readonly FoundDesk[];
}

export interface FoundDesk extends DeskIdentity {
  /** HOST:PORT, where the answer came from. */
  readonly address: string;
}
