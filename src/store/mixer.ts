import { createStore, type StoreApi } from 'zustand/vanilla';
import { specOf } from '../desk/effects/typed.ts';
import type { Parameter } from '../desk/family.ts';
import { familyOf } from '../desk/models.ts';
import { parameterTitle } from '../desk/names.ts';
import { wireTypeOf, type Read, type WireValue } from '../desk/spec.ts';
import { checkReport, checkWrite } from '../desk/values.ts';
import { meterHandlers } from '../wire/meter-messages.ts';
import { actionMessage } from '../wire/action-messages.ts';
import { message, type OscMessage } from '../wire/osc.ts';
import { unpackValues, type ValuesByRoot } from '../wire/packed.ts';
import { isLinked, jsonOf, RELAY, type ClientStatus } from '../wire/relay-messages.ts';
import { SHOW } from '../wire/show-messages.ts';
import { connect, type ConnectionOptions } from './connection.ts';
import { createEdits, type Edits } from './edits.ts';
import type { Change } from './history.ts';
import { createMeters, type Meters } from './meters.ts';
import { createNotices, type Notices } from './notices.ts';
import type { OnSettled } from './paced.ts';
import { INITIAL_STATE, isLocked, isPermitted, valueAt, type MixerState } from './state.ts';
import { createValues } from './values.ts';

/** The store and its link to the relay. */
export interface Mixer extends Notices, Edits {
  readonly store: StoreApi<MixerState>;
  readonly read: Read;
  readonly meters: Meters;
  /** Sends one of the desk's actions, once. It cannot be undone. False when it did not leave. */
  act(address: string, ...args: WireValue[]): boolean;
  /** Sends one of the relay's own messages. False when it did not leave. */
  tell(request: OscMessage): boolean;
  /** Hears the relay's messages to an address, until the returned function is called. */
  listen(address: string, hear: (received: OscMessage) => void): () => void;
  /** Puts what the desk has said into the store without waiting for a frame. */
  flush(): void;
  wake(): void;
  close(): void;
}

export interface MixerOptions extends Pick<ConnectionOptions, 'openSocket' | 'probe'> {
  /** The desk's changes reach the store once for each call of `draw`. */
  nextFrame(draw: () => void): void;
}

const WHY_UNDONE: Readonly<Record<string, string>> = {
  lost: 'the desk did not confirm it',
  overtaken: 'someone else changed it at the same time',
};

export function createMixer({ nextFrame, ...link }: MixerOptions): Mixer {
  const store = createStore<MixerState>(() => INITIAL_STATE);
  const values = createValues(store, nextFrame);
  const notices = createNotices(store);
  const read: Read = (address) => valueAt(store.getState(), address);
  const meters = createMeters({
    family: () => store.getState().family,
    send: (request) => connection.send(request),
  });
  const listeners = new Set<(received: OscMessage) => void>();
  let lastTicket = 0;
  /** The unsettled writes of a paced run, which reports on them as a whole. */
  const batched = new Map<string, OnSettled>();

  function tellRun(address: string, outcome: string): boolean {
    const onSettled = batched.get(address);
    batched.delete(address);
    onSettled?.(address, outcome);
    return onSettled !== undefined;
  }

  function reportUndone(parameter: Parameter | undefined, why: string): void {
    const { family } = store.getState();
    if (!family || !parameter) return;
    const title = parameterTitle(family, parameter, read, true);
    notices.notify(`Your change to ${title} did not hold: ${why}.`, 'warning', parameter.address);
  }

  function dropWrites(): void {
    for (const parameter of values.releaseAll())
      if (!batched.has(parameter.address)) reportUndone(parameter, 'the link broke before it was confirmed');
    for (const address of [...batched.keys()]) tellRun(address, 'dropped');
  }

  function unpacked({ args: [blob] }: OscMessage): ValuesByRoot | undefined {
    return blob instanceof Uint8Array ? unpackValues(blob) : undefined;
  }

  const handlers = new Map<string, (received: OscMessage) => void>(
    Object.entries({
      ...Object.fromEntries(
        meterHandlers((topic) => (received: OscMessage) => meters.receive(topic, received)),
      ),
      [RELAY.status](received: OscMessage) {
        const status = jsonOf(received) as ClientStatus | undefined;
        if (typeof status?.link !== 'string') return;
        if (!isLinked(status.link)) dropWrites();
        // Nothing of one desk stays on show for another, which may never answer.
        if (status.address !== (store.getState().status ?? status).address) {
          values.replaceAll({});
          store.setState({ family: undefined, notices: [] });
        }
        const model = status.desk?.model;
        store.setState({
          status,
          grant: status.grant,
          ...(typeof model === 'string' && { family: familyOf(model, status.dialect) }),
        });
      },
      [RELAY.snapshot](received: OscMessage) {
        const strips = unpacked(received);
        if (!strips) return;
        dropWrites();
        values.replaceAll(strips);
        // Controls unlock only now, so that none is nudged from a value that predates the break.
        store.setState({ relay: 'connected' });
        meters.ask();
      },
      [SHOW.recalled]: () => edits.forget(),
      [RELAY.values]: (received: OscMessage) => values.receive(unpacked(received) ?? {}),
      [RELAY.error]({ args: [address, reason] }: OscMessage) {
        const action = store.getState().family?.actions.get(String(address));
        if (action)
          notices.notify(`${action.label} was refused: ${String(reason)}.`, 'warning', action.address);
      },
      [RELAY.settled]({ args: [address, ticket, outcome, reason] }: OscMessage) {
        if (!values.release(String(address), Number(ticket))) return;
        if (tellRun(String(address), String(outcome)) || outcome === 'done') return;
        const parameter = store.getState().family?.parameters.get(String(address));
        reportUndone(parameter, WHY_UNDONE[String(outcome)] ?? String(reason));
      },
    }),
  );

  function receiveValue({ address, args }: OscMessage): void {
    const parameter = store.getState().family?.parameters.get(address);
    // The relay has checked an effect's parameter, and this page may not have loaded what it means.
    const isTaken = parameter?.spec.follows && typeof args[0] === 'number';
    const value = isTaken ? Number(args[0]) : parameter && checkReport(parameter.spec, args[0]);
    if (parameter && value !== undefined) values.receive({ [parameter.root]: { [parameter.key]: value } });
  }

  const connection = connect({
    ...link,
    isAnswerOverdue: values.isOverdue,
    onMessage(received) {
      (handlers.get(received.address) ?? receiveValue)(received);
      for (const listener of listeners) listener(received);
    },
    onLost() {
      meters.lost();
      dropWrites();
      if (store.getState().relay !== 'unjoined') store.setState({ relay: 'lost' });
    },
  });

  function send(address: string, value: WireValue): boolean {
    const state = store.getState();
    const parameter = state.family?.parameters.get(address);
    const spec = parameter && specOf(parameter, read);
    const checked = spec && checkWrite(spec, value);
    if (!parameter || !spec || !checked?.ok || isLocked(state) || read(address) === undefined) return false;
    if (!isPermitted(state, address)) return false;
    const ticket = ++lastTicket;
    const { follows } = parameter.spec;
    const marks = follows ? [ticket, Number(read(follows.type))] : [ticket];
    if (
      !connection.send(message(address, wireTypeOf(spec) + 'i'.repeat(marks.length), checked.value, ...marks))
    )
      return false;
    values.hold(parameter, checked.value, ticket);
    return true;
  }

  function write(address: string, value: WireValue): boolean {
    const isSent = send(address, value);
    if (isSent) values.flush();
    return isSent;
  }

  function writeBatch(changes: readonly Change[], onSettled: OnSettled): void {
    for (const [address, value] of changes) {
      if (send(address, value)) batched.set(address, onSettled);
      else onSettled(address, 'refused');
    }
    values.flush();
  }

  function act(address: string, ...args: WireValue[]): boolean {
    const state = store.getState();
    const action = state.family?.actions.get(address);
    const checked = action && actionMessage(action, args);
    if (!isPermitted(state, address)) return false;
    return checked?.ok === true && !isLocked(state) && connection.send(checked.value);
  }

  const tell: Mixer['tell'] = (request) => !isLocked(store.getState()) && connection.send(request);

  const listen: Mixer['listen'] = (address, hear) => {
    const listener = (received: OscMessage): void => void (received.address === address && hear(received));
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };

  const edits = createEdits({ store, read, write, writeBatch, flush: values.flush, notify: notices.notify });

  return {
    ...notices,
    ...edits,
    store,
    read,
    meters,
    act,
    tell,
    listen,
    flush: values.flush,
    wake: connection.wake,
    close: connection.close,
  };
}
