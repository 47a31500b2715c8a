import { typed } from '../desk/effects/typed.ts';
import type { Parameter } from '../desk/family.ts';
import { wireTypeOf, type Read, type WireValue } from '../desk/spec.ts';
import { message, type OscMessage } from './osc.ts';

/** What a desk says of itself in `/xinfo`. */
export interface DeskIdentity {
  readonly name: string;
  readonly model: string;
  readonly firmware: string;
}

/** A parameter's value, typed from the table. An effect's parameter needs `read`, for its slot's type. */
export const valueMessage = (
  parameter: Parameter,
  value: WireValue,
  read: Read = () => undefined,
): OscMessage => message(parameter.address, wireTypeOf(typed(parameter, read).spec), value);

export const nodeRequest = (path: string): OscMessage => message('/node', 's', path.slice(1));

/** The line in a reply to `/node`, which comes to an address without a slash. */
export function nodeReplyLine({ address, args: [line] }: OscMessage): string | undefined {
  return (address === 'node' || address === '/node') && typeof line === 'string' ? line : undefined;
}

export function identityOf({ address, args }: OscMessage): DeskIdentity | undefined {
  if (address !== '/xinfo') return undefined;
  const strings = args.filter((arg) => typeof arg === 'string');
  // Some X-Air firmware puts its server version second.
  const [name, model, firmware] = strings.slice(strings.length > 4 && /^V\d/.test(strings[1] ?? '') ? 2 : 1);
  return name !== undefined && model && firmware !== undefined ? { name, model, firmware } : undefined;
}
