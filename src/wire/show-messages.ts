// What pages and the relay say about the desk's lists. docs/scenes.md is their reference.
import type { Slot } from '../desk/slots.ts';

export const SHOW = {
  slots: '/relay/slots',
  order: '/relay/order',
  recalled: '/relay/recalled',
} as const;

export interface SlotsAnswer {
  readonly list: string;
  /** A slot that the desk did not answer for is absent. */
  readonly slots: readonly Slot[];
}

export interface Order {
  readonly id: number;
  readonly list: string;
  readonly verb: 'recall' | 'save' | 'rename';
  /** The slot as the person saw it. If it has changed since, nothing is sent. */
  readonly slot: Pick<Slot, 'number' | 'name' | 'used'>;
  readonly name?: string;
}

export interface Verdict {
  /** With `likely` there is a sign that something else could have caused. */
  readonly outcome: 'done' | 'likely' | 'unconfirmed' | 'refused';
  /** A clause. */
  readonly reason?: string;
}

export type OrderAnswer = Verdict & Pick<Order, 'id'>;
