import { titleInContext } from '../desk/names.ts';
import type { WireValue } from '../desk/spec.ts';
import { formatValue } from '../desk/values.ts';
import { refusalFor } from '../wire/roles.ts';
import { createHistory, type Change, type History, type HistoryOptions } from './history.ts';
import { isLocked, isPermitted, valueAt, type Question } from './state.ts';

/** Every way to change the desk. Nothing is written while offline, or to a value that has not been read. */
export interface Edits extends History {
  /** One change, as one undo step. A parameter with a `caution` asks first. False when nothing was written. */
  set(address: string, value: WireValue): boolean;
  /** Several changes as one undo step, all or none. It asks nothing, and skips values that already hold. */
  apply(label: string, changes: readonly Change[]): boolean;
  /** Puts a question to the person, or takes it away. */
  ask(question: Question | undefined): void;
}

export function createEdits(options: Omit<HistoryOptions, 'ask'>): Edits {
  const { store, read, notify } = options;
  const ask = (question: Question | undefined): void => store.setState({ question });
  const history = createHistory({ ...options, ask });

  // What was meant for one desk must never reach another.
  store.subscribe(({ family, status, question }, before) => {
    if (question?.stillHolds?.() === false) ask(undefined);
    if (family === before.family && status?.address === before.status?.address) return;
    history.forget();
    ask(undefined);
  });

  // A step made before a recall would put part of the old mix into the new one.
  store.subscribe((state, before) => {
    const hasMoved = (hint: string): boolean => {
      const [now, was] = [valueAt(state, hint), valueAt(before, hint)];
      return now !== undefined && was !== undefined && now !== was;
    };
    if (state.family?.recallHints.some(hasMoved)) history.forget();
  });

  function isForbidden(addresses: readonly string[]): boolean {
    const state = store.getState();
    if (!state.grant || addresses.every((address) => isPermitted(state, address))) return false;
    notify(`Nothing was changed: ${refusalFor(state.grant)}.`, 'warning');
    return true;
  }

  function inOneStep(label: string | undefined, changes: readonly Change[]): boolean {
    const gesture = history.gesture(label, label !== undefined);
    const written = changes.every(([address, value]) => gesture.set(address, value));
    gesture.end();
    return written;
  }

  return {
    ...history,
    ask,
    set(address, value) {
      if (isForbidden([address])) return false;
      const { family } = store.getState();
      const parameter = family?.parameters.get(address);
      const text = parameter?.spec.caution?.(value);
      const commit = (): boolean => inOneStep(undefined, [[address, value]]);
      if (!family || !parameter || !text) return commit();
      const [title, readout] = [titleInContext(family, parameter, read), formatValue(parameter.spec, value)];
      const isSwitch = parameter.spec.kind === 'toggle';
      ask({
        title: isSwitch ? `Switch ${title} ${readout}?` : `Change ${title} to ${readout}?`,
        text,
        confirmLabel: isSwitch ? `Switch ${readout}` : 'Change',
        onConfirm: commit,
        // After a change of routing the headamp feeds other strips than the question names.
        stillHolds: () => titleInContext(family, parameter, read) === title,
      });
      return false;
    },
    apply(label, changes) {
      if (isForbidden(changes.map(([address]) => address))) return false;
      const isReady =
        !isLocked(store.getState()) && changes.every(([address]) => read(address) !== undefined);
      if (!isReady) notify('Nothing was changed: the desk is offline, or has not been read yet.', 'warning');
      return (
        isReady &&
        inOneStep(
          label,
          changes.filter(([address, value]) => read(address) !== value),
        )
      );
    },
  };
}
