import type { Action } from '../desk/actions.ts';
import type { Parsed } from '../desk/parsed.ts';
import { wireTypeOf, type WireValue } from '../desk/spec.ts';
import { checkWrite } from '../desk/values.ts';
import { message, type OscMessage } from './osc.ts';

/** An action's message, typed from the table, or why these arguments will not do. */
export function actionMessage(
  { address, args, kind }: Action,
  given: OscMessage['args'],
): Parsed<OscMessage> {
  if (given.length !== args.length)
    return { ok: false, reason: `it takes ${args.length === 1 ? 'one value' : `${args.length} values`}` };
  if (kind && given[0] !== kind) return { ok: false, reason: `its first value must be "${kind}"` };
  const values: WireValue[] = [];
  for (const [index, spec] of args.entries()) {
    const checked = checkWrite(spec, given[index]);
    if (!checked.ok) return checked;
    values.push(checked.value);
  }
  return { ok: true, value: message(address, args.map(wireTypeOf).join(''), ...values) };
}
