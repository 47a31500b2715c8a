import { typed } from '../desk/effects/typed.ts';
import type { Family } from '../desk/family.ts';
import { stripsOfLink } from '../desk/links.ts';
import { parseNodeLine } from '../desk/node-text.ts';
import { TAPE, TAPE_STATE } from '../desk/monitor.ts';
import type { WireValue } from '../desk/spec.ts';
import { valueMessage } from '../wire/desk-messages.ts';
import { message, type OscMessage } from '../wire/osc.ts';
import { storedValue } from './arguments.ts';
import { habitsOf } from './habits.ts';
import { createMeters } from './meters.ts';
import { createOpenFile, type OpenFile } from './open-file.ts';
import { createRecorder } from './recorder.ts';
import { handleRequest, type Exchange } from './requests.ts';
import { ACTIONS, applyChange, deriveHeadampIndices } from './side-effects.ts';
import { createState, type Change, type DeskState } from './state.ts';
import { createSubscriptions, samePeer, type Peer } from './subscriptions.ts';

export interface DeskOptions {
  readonly family: Family;
  readonly identity: Exchange['identity'];
  readonly band: boolean;
  now(): number;
  send(message: OscMessage, to: Peer): void;
}

export interface SimulatedDesk extends Omit<OpenFile, 'lineAt'> {
  receive(request: OscMessage, from: Peer): void;
  /** The value that the desk holds. An address outside its table throws. */
  get(address: string): WireValue;
  /** A move on the desk's own surface: quantised, with its side effects, and pushed to every subscriber. */
  set(address: string, value: WireValue): void;
  close(): void;
}

const LINKING_MS = 100;

// A scene states both sides of each pair itself, so its lines have no side effects.
function load(state: DeskState, lines: readonly string[]): void {
  for (const line of lines) {
    const { leaves, fields, problem } = parseNodeLine(state.family, line, state.read);
    if (!leaves || problem) throw new Error(`Cannot load "${line}": ${problem ?? 'no such node'}.`);
    for (const { parameter, value } of fields) state.write(parameter.address, value);
  }
  deriveHeadampIndices(state);
}

/** A desk without its socket. Where sources leave its behaviour open, it does what is harder on a client. */
export function createDesk({ family, identity, band, now, send }: DeskOptions): SimulatedDesk {
  const habits = habitsOf(family);
  const state = createState(family);
  const subscriptions = createSubscriptions(family.pushSlots, now);
  const meters = createMeters({ state, stage: () => habits.stage(family), now, send });
  const file = createOpenFile(state);
  const linkingUntil = new Map<string, number>();
  load(state, band ? habits.band(family) : []);
  const show = habits.show(state, band);
  const recorder = family.actions.has(TAPE_STATE) ? createRecorder(state, now, band) : undefined;
  state.takeChanges();

  function push(writer?: Peer): void {
    // No source says that `/-ha` or the recorder's times are pushed, nor that a writer hears of the linked partner.
    const changes = state
      .takeChanges()
      .filter(({ parameter }) => parameter.root !== '/-ha' && !/^tape\/.time$/.test(parameter.key));
    if (changes.length === 0) return;
    for (const { parameter } of changes) meters.changed(parameter);
    for (const peer of subscriptions.peers()) {
      if (writer && !subscriptions.wantsEcho(peer) && samePeer(peer, writer)) continue;
      for (const { parameter, value } of changes) send(valueMessage(parameter, value, state.read), peer);
    }
  }

  function changeFromNetwork(change: Change): void {
    const { address, root, spec } = typed(change.parameter, state.read);
    // A desk takes a moment to link a pair, and overwrites what reaches either strip meanwhile.
    if (spec.readOnly || now() < (linkingUntil.get(root) ?? -Infinity)) return;
    if (change.value === 1 && state.read(address) === 0) {
      for (const strip of stripsOfLink(family, address)) linkingUntil.set(strip.root, now() + LINKING_MS);
    }
    applyChange(state, change);
  }

  function get(address: string): WireValue {
    const value = state.read(address);
    if (value === undefined) throw new Error(`An ${identity.model} has no ${address}.`);
    return value;
  }

  function changeFromSurface(address: string, wanted: WireValue): void {
    const parameter = family.parameters.get(address);
    const value = parameter && storedValue(typed(parameter, state.read).spec, wanted);
    if (!parameter || value === undefined) {
      throw new Error(`An ${identity.model} cannot hold ${JSON.stringify(wanted)} at ${address}.`);
    }
    applyChange(state, { parameter, value });
  }

  return {
    get,
    fileName: file.fileName,
    savedFile: file.savedFile,
    load(opened) {
      file.load(opened);
      push();
    },
    close: meters.close,
    set(address, value) {
      const action = ACTIONS.get(address);
      if (action) action(state, Number(value));
      else if (recorder && address === TAPE_STATE) recorder.command(Number(value));
      else changeFromSurface(address, value);
      push();
    },
    receive(request, from) {
      if (request.address === '/meters') return meters.request(request, from);
      if (request.address.startsWith(TAPE)) recorder?.advance();
      if (request.address === TAPE_STATE && request.types === 'i') recorder?.command(Number(request.args[0]));
      const reply = (answer: OscMessage): void => send(answer, from);
      const line = request.address === '/node' && request.types === 's' && file.lineAt(`/${request.args[0]}`);
      if (line) return reply(message('node', 's', `${line}\n`));
      const subscribe = (echo: boolean): void => subscriptions.renew(from, echo);
      const answers = show(request);
      if (answers) {
        answers.forEach(reply);
        // A recall is no write of the sender's, so it hears of the changes too.
        return push();
      }
      handleRequest({ state, habits, identity, reply, subscribe, change: changeFromNetwork }, request);
      push(from);
    },
  };
}
