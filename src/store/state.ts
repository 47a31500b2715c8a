import type { Family } from '../desk/family.ts';
import type { Read, WireValue } from '../desk/spec.ts';
import type { ValuesByRoot } from '../wire/packed.ts';
import { isLinked, type RelayStatus } from '../wire/relay-messages.ts';
import { ENGINEER, mayWrite, type Grant } from '../wire/roles.ts';

export interface Notice {
  readonly id: number;
  /** A newer notice on the same topic replaces this one. */
  readonly topic: string;
  readonly text: string;
  readonly tone: 'info' | 'warning';
}

/** Something that happens only if the person confirms it. */
export interface Question {
  readonly title: string;
  readonly text: string;
  readonly confirmLabel: string;
  onConfirm(): void;
  /** Asked at each change of state; once false, the question is withdrawn. */
  stillHolds?(): boolean;
}

/** `blocked`: a link or a route did not hold, so what depends on it was not written. */
export type Ending = 'finished' | 'stopped' | 'dropped' | 'blocked';

/** A long run of writes: a file being applied, or that being undone. */
export interface Run {
  /** "Applying show.scn". */
  readonly title: string;
  readonly done: number;
  readonly total: number;
  /** Absent while it runs. One that ended well is not kept. */
  readonly ending?: Ending;
  /** What did not hold, in words. */
  readonly failures?: readonly string[];
}

export interface MixerState {
  /** With `unjoined` the relay is there, but does not know this device. */
  readonly relay: 'connecting' | 'connected' | 'lost' | 'unjoined';
  readonly status?: RelayStatus;
  /** What the relay lets this device do. Absent until it has said so. */
  readonly grant?: Grant;
  readonly family?: Family;
  /**
   * Wire values by strip (or headamp, or other root), then by the address below it. A strip keeps its identity
   * until one of its own values changes. A value that has not been read is absent.
   */
  readonly strips: Readonly<ValuesByRoot>;
  readonly notices: readonly Notice[];
  readonly question?: Question;
  readonly run?: Run;
  /** What undo and redo would change next. */
  readonly undoLabel?: string;
  readonly redoLabel?: string;
}

export const INITIAL_STATE: MixerState = { relay: 'connecting', strips: {}, notices: [] };

/** A key beside a slot's values, 1 while this page's write of its type is open. */
export const RETYPING = 'retyping';

/** Stands in for an effect's parameter that is no longer known. */
export const FORGOTTEN = '';

export function valueAt({ family, strips }: MixerState, address: string): WireValue | undefined {
  const parameter = family?.parameters.get(address);
  const own = parameter && strips[parameter.root];
  const value = parameter && own?.[parameter.key];
  return parameter?.spec.follows && (value === FORGOTTEN || own?.[RETYPING]) ? undefined : value;
}

/** Nothing can be changed while either link is down. */
export const isLocked = ({ relay, status }: MixerState): boolean =>
  relay !== 'connected' || !isLinked(status?.link);

/** Whether this device's role may write the address. The relay has the last word. */
export function isPermitted(state: MixerState, address: string, read?: Read): boolean {
  const { grant = ENGINEER, family } = state;
  if (grant.role === 'engineer') return true;
  const parameter = family?.parameters.get(address);
  return (
    !!family && !!parameter && mayWrite(grant, family, parameter, read ?? ((each) => valueAt(state, each)))
  );
}

/** `strips` with these values merged in, copying only the strips that differ. */
export function withValues(strips: Readonly<ValuesByRoot>, values: ValuesByRoot): Readonly<ValuesByRoot> {
  let next: ValuesByRoot | undefined;
  for (const [root, leaves] of Object.entries(values)) {
    if (Object.entries(leaves).every(([key, value]) => strips[root]?.[key] === value)) continue;
    (next ??= { ...strips })[root] = { ...strips[root], ...leaves };
  }
  return next ?? strips;
}
