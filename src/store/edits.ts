import { typed } from '../desk/effects/typed.ts';
import { titleInContext } from '../desk/names.ts';
import type { WireValue } from '../desk/spec.ts';
import { formatValue } from '../desk/values.ts';
import { refusalFor } from '../wire/roles.ts';
import { createHistory, type Change, type History, type HistoryOptions } from './history.ts';
import type { PacedOptions, PacedResult } from './paced.ts';
import { isLocked, isPermitted, valueAt, type Question } from './state.ts';

/** Every way to change the desk. Nothing is written while offline, or to a value that has not been read. */
export interface Edits extends Omit<History, 'pacedStep'> {
  /** One change, as one undo step. A parameter with a `caution` asks first. False when nothing was written. */
  set(address: string, value: WireValue): boolean;
  /** Several changes as one undo step, all or none. It asks nothing, and skips values that already hold. */
  apply(label: string, changes: readonly Change[]): boolean;
  /** Like `apply`, for thousands: in a safe order, at the desk's pace and verified. `run` in the state follows it. */
  applyPaced(label: string, changes: readonly Change[]): Promise<void>;
  /** Stops the run, or puts away the report of one that has ended. */
  endRun(): void;
  /** Puts a question to the person, or takes it away. */
  ask(question: Question | undefined): void;
}

export function createEdits(options: Omit<HistoryOptions, 'ask' | 'runPaced'> & PacedOptions): Edits {
  const { store, read, notify } = options;
  const ask = (question: Question | undefined): void => store.setState({ question });
  const { pacedStep, ...history } = createHistory({ ...options, ask, runPaced });
  let running: AbortController | undefined;
  let timesForgotten = 0;

  /** Whatever outdates the steps made so far also outdates the one under way. */
  function forget(): void {
    timesForgotten++;
    running?.abort();
    history.forget();
  }

  // What was meant for one desk must never reach another.
  store.subscribe(({ family, status, question }, before) => {
    if (question?.stillHolds?.() === false) ask(undefined);
    if (family === before.family && status?.address === before.status?.address) return;
    forget();
    ask(undefined);
  });

  // A step made before a recall would put part of the old mix into the new one.
  store.subscribe((state, before) => {
    const hasMoved = (hint: string): boolean => {
      const [now, was] = [valueAt(state, hint), valueAt(before, hint)];
      return now !== undefined && was !== undefined && now !== was;
    };
    if (state.family?.recallHints.some(hasMoved)) forget();
  });

  function isForbidden(addresses: readonly string[]): boolean {
    const state = store.getState();
    if (!state.grant || addresses.every((address) => isPermitted(state, address))) return false;
    notify(`Nothing was changed: ${refusalFor(state.grant)}.`, 'warning');
    return true;
  }

  function mayApply(changes: readonly Change[]): boolean {
    if (isForbidden(changes.map(([address]) => address))) return false;
    const isReady = !isLocked(store.getState()) && changes.every(([address]) => read(address) !== undefined);
    if (!isReady) notify('Nothing was changed: the desk is offline, or has not been read yet.', 'warning');
    return isReady;
  }

  async function runPaced(title: string, changes: readonly Change[]): Promise<PacedResult | undefined> {
    const { family } = store.getState();
    const forgottenBefore = timesForgotten;
    if (running) notify('Nothing was changed: other changes are still on their way.', 'warning');
    if (running || !mayApply(changes) || !family) return undefined;
    const wanted = new Map(changes);
    const total = wanted.size;
    const show = (done: number): void => store.setState({ run: { title, done, total } });
    running = new AbortController();
    show(0);
    const paced = await import('./paced.ts').catch(() => undefined);
    if (!paced) {
      running = undefined;
      store.setState({ run: undefined });
      notify('Nothing was changed: part of the page could not be loaded from the relay.', 'warning');
      return undefined;
    }
    const result = await paced.writePaced(options, family, wanted, running.signal, show);
    const { ending, isWhole, done, failed } = result;
    running = undefined;
    const failures = failed.flatMap((address) => {
      const [parameter, value] = [family.parameters.get(address), read(address)];
      if (!parameter) return [];
      const readout =
        value === undefined ? 'unknown' : formatValue(typed(parameter, read).spec, value) || 'blank';
      return `${titleInContext(family, parameter, read, true)} is ${readout}`;
    });
    store.setState({ run: isWhole ? undefined : { title, done, total, ending, failures } });
    return timesForgotten === forgottenBefore ? result : undefined;
  }

  function inOneStep(label: string | undefined, changes: readonly Change[]): boolean {
    const gesture = history.gesture(label, label !== undefined);
    const written = changes.every(([address, value]) => gesture.set(address, value));
    gesture.end();
    return written;
  }

  return {
    ...history,
    forget,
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
    apply: (label, changes) =>
      mayApply(changes) &&
      inOneStep(
        label,
        changes.filter(([address, value]) => read(address) !== value),
      ),
    applyPaced: pacedStep,
    endRun: () => (running ? running.abort() : store.setState({ run: undefined })),
  };
}
