import { specOf } from '../../desk/effects/typed.ts';
import type { Action } from '../../desk/actions.ts';
import type { Parameter } from '../../desk/family.ts';
import { checkWrite } from '../../desk/values.ts';
import { actionMessage } from '../../wire/action-messages.ts';
import type { OscMessage } from '../../wire/osc.ts';
import { refusalFor } from '../../wire/roles.ts';
import { clock } from '../link/clock.ts';
import type { Session } from '../link/session.ts';
import type { Client } from './client.ts';

/** A write that may have been under way for longer than this is refused, not delivered late. */
export const OLDEST_WRITE_MS = 1500;

export const TOO_LATE = 'the connection stalled, so it came too late';

const LIVE_READ_GAP_MS = 300;
const askedAt = new WeakMap<Session, Map<Parameter, number>>();

/** However many pages poll a value, the desk is asked at one pace. */
function readAgain(session: Session, parameter: Parameter): void {
  const asked = askedAt.get(session) ?? new Map<Parameter, number>();
  if (clock.now() - (asked.get(parameter) ?? -Infinity) < LIVE_READ_GAP_MS) return;
  askedAt.set(session, asked.set(parameter, clock.now()));
  void session.refresher.leaf(parameter, 'soon', 1);
}

function handleAction(
  client: Client,
  action: Action,
  args: OscMessage['args'],
  session: Session,
  onRecall: () => void,
): void {
  const checked = actionMessage(action, args);
  if (!checked.ok) client.refuse(action.address, checked.reason);
  else if (client.pulse.lag() > OLDEST_WRITE_MS) client.refuse(action.address, TOO_LATE);
  else if (!session.act(action, checked.value))
    client.refuse(action.address, 'the same recall was sent a moment ago');
  else if (action.recalls) onRecall();
}

/** Handles a read, write or action at one of the desk's own addresses. Only what the table holds ever reaches the desk. */
export function handleDeskRequest(
  client: Client,
  { address, types, args }: OscMessage,
  session: Session | undefined,
  onRecall: () => void,
  onSwitchedOn: (address: string) => void,
): void {
  const follows = session?.family.parameters.get(address)?.spec.follows;
  // After its ticket, a write to an effect's parameter may name the type that it was made under.
  const namesType = args.length === 3 && (follows !== undefined || !session);
  const ticket =
    client.greeted && (args.length === 2 || namesType) && Number.isInteger(args[1])
      ? Number(args[1])
      : undefined;
  const refuse = (reason: string): void => client.refuse(address, reason, ticket);
  const grant = client.grant();
  // Frames that had already arrived are still delivered after a socket is closed.
  if (!grant) return;
  if (!session) return refuse('the desk is offline');
  const parameter = session.family.parameters.get(address);
  // The recorder's state is read as a value, and set as an action.
  const action = parameter && args.length === 0 ? undefined : session.family.actions.get(address);
  if (action && grant.role !== 'engineer') return client.refuse(address, refusalFor(grant));
  if (action) return handleAction(client, action, args, session, onRecall);
  if (!parameter) return refuse(`it is not a parameter of an ${session.family.name}`);

  if (args.length === 0) {
    // A value not yet read reaches every client as a change once it is known.
    if (session.mirror.read(address) === undefined) void session.refresher.leaf(parameter, 'soon');
    else client.answer(parameter);
    if (parameter.spec.live) readAgain(session, parameter);
    return;
  }
  if (!client.mayWrite(parameter)) return refuse(refusalFor(grant));
  if (args.length > 1 && ticket === undefined) return refuse('it takes one value');
  const { read } = session.mirror;
  if (follows && (session.writer.isPending(follows.type) || (namesType && args[2] !== read(follows.type))))
    return refuse('the effect was changed to another type');
  if (follows && read(address) === undefined) return refuse('the effect has not been read yet');
  const spec = specOf(parameter, read);
  if (!spec) return refuse('this type of effect does not use it');
  if (spec.readOnly) return refuse('it is read-only');
  // As a number, true would put a fader at its top.
  if (/^[TF]/.test(types) && spec.kind !== 'toggle') return refuse('only a switch takes true or false');
  const checked = checkWrite(spec, args[0]);
  if (!checked.ok) return refuse(checked.reason);
  if (client.pulse.lag() > OLDEST_WRITE_MS) return refuse(TOO_LATE);
  if (checked.value === 1) onSwitchedOn(address);
  session.writer.write(parameter, checked.value, client);
  client.wrote(parameter, checked.value, ticket);
}
