import { integer, type Spec, type WireValue } from './spec.ts';

/** An address that does something, rather than hold a value. It is sent once and never retried. */
export interface Action {
  readonly address: string;
  /** "Clear solo". */
  readonly label: string;
  /** The type and bounds of each argument. */
  readonly args: readonly Spec[];
  /** The nodes that it alters, which are read again afterwards. */
  readonly alters: readonly string[];
  /** It may change anything, so the whole desk is read again. */
  readonly recalls?: boolean;
  /** What its first argument must be, where the address also serves kinds that stay out of reach. */
  readonly kind?: string;
  /** The node of the slot that it alters. */
  slotNode?(args: readonly (WireValue | Uint8Array)[]): string;
}

export const CLEAR_SOLO: Action = {
  address: '/-action/clearsolo',
  label: 'Clear solo',
  args: [integer('trigger', 1, 1)],
  alters: ['/-stat/solosw', '/-stat'],
};

export const recallAction = (address: string, noun: string, first: number, last: number): Action => ({
  address,
  label: `Recall ${noun}`,
  args: [integer(noun, first, last)],
  alters: [],
  recalls: true,
});

export const actionTable = (...actions: Action[]): ReadonlyMap<string, Action> =>
  new Map(actions.map((action) => [action.address, action]));
