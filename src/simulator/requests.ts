import { typed } from '../desk/effects/typed.ts';
import { leavesAt, parseNodeLine, printNodeLine } from '../desk/node-text.ts';
import { wireTypeOf } from '../desk/spec.ts';
import { valueMessage } from '../wire/desk-messages.ts';
import { message, type OscMessage } from '../wire/osc.ts';
import { storedArgument, storedValue } from './arguments.ts';
import type { Habits } from './habits.ts';
import { ACTIONS } from './side-effects.ts';
import type { Change, DeskState } from './state.ts';

/** The desk as one request finds it. */
export interface Exchange {
  readonly state: DeskState;
  readonly habits: Habits;
  readonly identity: { readonly ip: string; readonly name: string; readonly model: string };
  reply(answer: OscMessage): void;
  subscribe(echo: boolean): void;
  change(change: Change): void;
}

type Handler = (exchange: Exchange, request: OscMessage) => void;

const info: Handler = ({ reply, habits, identity: { name, model } }) =>
  reply(message('/info', 'ssss', habits.serverVersion, habits.serverName ?? name, model, habits.firmware));

const xinfo: Handler = ({ reply, habits, identity: { ip, name, model } }) =>
  reply(message('/xinfo', 'ssss', ip, name, model, habits.firmware));

const status: Handler = ({ reply, habits, identity: { ip, name } }) =>
  reply(message('/status', 'sss', 'active', ip, habits.serverName ?? name));

const getNode: Handler = ({ state: { family, read }, reply }, { types, args }) => {
  const path = `/${args[0]}`;
  if (types !== 's' || family.nodes.get(path)?.hasText === false) return;
  const leaves = leavesAt(family, path);
  const line = leaves && printNodeLine({ path, leaves }, read);
  if (line) reply(message('node', 's', `${line}\n`));
};

// The fields before a bad token apply, and the echo says nothing of how many that was.
const setByText: Handler = ({ state, change, reply }, request) => {
  if (request.types !== 's') return;
  for (const { parameter, value } of parseNodeLine(state.family, String(request.args[0]), state.read)
    .fields) {
    change({ parameter, value: storedValue(typed(parameter, state.read).spec, value) ?? value });
  }
  reply(request);
};

const get: Handler = ({ state, habits, reply }, { address }) => {
  const node = habits.answersNodeGets ? state.family.nodes.get(address) : undefined;
  if (node?.hasText) {
    const types = node.leaves.map((leaf) => wireTypeOf(typed(leaf, state.read).spec)).join('');
    const values = node.leaves.map((leaf) => state.read(leaf.address) ?? leaf.spec.initial);
    return reply(message(address, types, ...values));
  }
  const parameter = state.family.parameters.get(address);
  const value = state.read(address);
  if (parameter && value !== undefined) reply(valueMessage(parameter, value, state.read));
};

const set: Handler = ({ state, habits, change }, { address, types, args }) => {
  if (types === 'i') ACTIONS.get(address)?.(state, Number(args[0]));
  if (state.family.nodes.has(address) && types.includes('s') && !habits.stringsInNodeSets) return;
  for (const [index, parameter] of (leavesAt(state.family, address) ?? []).entries()) {
    const value = storedArgument(typed(parameter, state.read).spec, types[index], args[index]);
    if (value === undefined) return;
    change({ parameter, value });
  }
};

// An answer to one of these has arguments. Answering it in turn would set two desks talking for ever.
const whenAsked =
  (handler: Handler): Handler =>
  (exchange, request) => {
    if (request.args.length === 0) handler(exchange, request);
  };

const COMMANDS: ReadonlyMap<string, Handler> = new Map([
  ['/info', whenAsked(info)],
  ['/xinfo', whenAsked(xinfo)],
  ['/status', whenAsked(status)],
  ['/xremote', ({ state, subscribe }) => subscribe(state.family.echoesWriter)],
  ['/xremotenfb', ({ state, subscribe }) => state.family.echoesWriter && subscribe(false)],
  ['/node', getNode],
  ['/', setByText],
]);

/** A desk has no error replies: what it does not understand, it ignores. */
export const handleRequest: Handler = (exchange, request) =>
  (COMMANDS.get(request.address) ?? (request.args.length === 0 ? get : set))(exchange, request);
