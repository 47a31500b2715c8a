import { wireTypeOf, type Spec, type WireValue } from '../desk/spec.ts';
import { readToken } from '../desk/tokens.ts';
import { checkReport } from '../desk/values.ts';
import { clamp } from '../ranged/index.ts';

/** What a desk keeps of a value: floats snap to the grid and long names are cut. Undefined if it keeps nothing. */
export function storedValue(spec: Spec, value: unknown): WireValue | undefined {
  if (spec.kind === 'text') return typeof value === 'string' ? value.slice(0, spec.maxLength) : undefined;
  const float = spec.kind === 'ranged' && typeof value === 'number' && !Number.isNaN(value);
  return checkReport(spec, float ? clamp(value, 0, 1) : value);
}

/** The same for an OSC argument, which must have the parameter's own type, or be the token of an enum. */
export function storedArgument(spec: Spec, type: string | undefined, value: unknown): WireValue | undefined {
  if (type === wireTypeOf(spec)) return storedValue(spec, value);
  if (typeof value !== 'string' || (spec.kind !== 'choice' && spec.kind !== 'toggle')) return undefined;
  const token = readToken(spec, value);
  return token.ok ? token.value.value : undefined;
}
