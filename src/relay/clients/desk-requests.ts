import { checkWrite } from '../../desk/values.ts';
import type { OscMessage } from '../../wire/osc.ts';
import type { Session } from '../link/session.ts';
import type { Client } from './client.ts';

/** A write that may have been under way for longer than this is refused, not delivered late. */
export const OLDEST_WRITE_MS = 1500;

/** Handles a read or a write of one of the desk's own addresses. Only what the table holds ever reaches the desk. */
export function handleDeskRequest(
  client: Client,
  { address, args }: OscMessage,
  session: Session | undefined,
): void {
  const ticket =
    client.greeted && args.length === 2 && Number.isInteger(args[1]) ? Number(args[1]) : undefined;
  const refuse = (reason: string): void => client.refuse(address, reason, ticket);
  if (!session) return refuse('the desk is offline');
  const parameter = session.family.parameters.get(address);
  if (!parameter) return refuse(`it is not a parameter of an ${session.family.name}`);

  if (args.length === 0) {
    // A value not yet read reaches every client as a change once it is known.
    if (session.mirror.read(address) === undefined) void session.refresher.leaf(parameter, 'soon');
    else client.answer(parameter);
    return;
  }
  if (args.length > 1 && ticket === undefined) return refuse('it takes one value');
  if (parameter.spec.readOnly) return refuse('it is read-only');
  const checked = checkWrite(parameter.spec, args[0]);
  if (!checked.ok) return refuse(checked.reason);
  if (client.pulse.lag() > OLDEST_WRITE_MS) return refuse('the connection stalled, so it came too late');
  session.writer.write(parameter, checked.value, client);
  client.wrote(parameter, checked.value, ticket);
}
