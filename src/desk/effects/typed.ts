// What a slot's `par` leaves mean, which follows the slot's type.
import type { Family, Parameter } from '../family.ts';
import type { Read, Spec, WireValue } from '../spec.ts';
import type { Effect } from './catalogue/index.ts';

let lookUp: ((token: string) => Effect | undefined) | undefined;

/** For `load.ts`. The catalogue is too large for the page's first load. */
export const provideCatalogue = (given: typeof lookUp): void => void (lookUp = given);

/** Undefined until `load.ts` has been imported. */
export const loadedEffect = (token: string): Effect | undefined => lookUp?.(token);

/** The Spec in force. For a `par` leaf it is undefined while its type or the catalogue is unknown, or it is unused. */
export function specOf({ spec }: Parameter, read: Read): Spec | undefined {
  if (!spec.follows) return spec;
  const { type, tokens, index } = spec.follows;
  const token = tokens[Number(read(type))];
  return token === undefined ? undefined : loadedEffect(token)?.parameters[index];
}

/**
 * The table's parameter with the Spec and label in force. Where there is none it stays the table's: a read-only zero.
 * The result follows no type any more, and is no key for a map of parameters.
 */
export function typed(parameter: Parameter, read: Read): Parameter {
  const spec = specOf(parameter, read);
  return !spec || spec === parameter.spec ? parameter : { ...parameter, spec, label: spec.label };
}

/** The leaves whose meaning this address decides: a slot's parameters for its type, and otherwise none. */
export const governedBy = (family: Family | undefined, address: string): readonly Parameter[] =>
  (address.endsWith('/type') && family?.nodes.get(`${address.slice(0, -4)}par`)?.leaves) || [];

/** The values that a change at this address would wipe out. */
export const wipedBy = (family: Family | undefined, address: string, read: Read): [string, WireValue][] =>
  governedBy(family, address).flatMap((leaf) => {
    const value = read(leaf.address);
    return value === undefined ? [] : [[leaf.address, value]];
  });
