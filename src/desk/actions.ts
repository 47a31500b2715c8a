import { integer, type Spec } from './spec.ts';

/** An address that does something, rather than hold a value. It is sent once and never retried. */
export interface Action {
  readonly address: string;
  /** "Clear solo". */
  readonly label: string;
  /** The type and bounds of each argument. */
  readonly args: readonly Spec[];
  /** The nodes that it alters, which are read again afterwards. */
  readonly alters: readonly string[];
}

export const CLEAR_SOLO: Action = {
  address: '/-action/clearsolo',
  label: 'Clear solo',
  args: [integer('trigger', 1, 1)],
  alters: ['/-stat/solosw', '/-stat'],
};

export const actionTable = (...actions: Action[]): ReadonlyMap<string, Action> =>
  new Map(actions.map((action) => [action.address, action]));
