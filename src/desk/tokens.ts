import { stepOfValue, valueOfStep, valueOfWire, wireOfStep } from './laws.ts';
import { accept, quote, refuse, type Parsed } from './parsed.ts';
import type { RangedSpec, Spec, WireValue } from './spec.ts';
import { checkWrite, withinLaw } from './values.ts';

export interface TokenValue {
  readonly value: WireValue;
  /** False when other steps print the same: only a binary read tells which one the desk holds. */
  readonly exact: boolean;
}

/** One value as the desk prints it in `/node` text, without column padding. */
export function printToken(spec: Spec, value: WireValue): string {
  if (typeof value === 'string') return `"${value}"`;
  switch (spec.kind) {
    case 'ranged':
      return spec.unit.token(valueOfWire(spec.law, value));
    case 'choice':
      return spec.options[value]?.token ?? String(value);
    case 'toggle':
      return spec.tokens[value ? 1 : 0];
    case 'mask':
      return `%${value.toString(2).padStart(spec.bits, '0')}`;
    default:
      return String(value);
  }
}

function readRanged(spec: RangedSpec, token: string): Parsed<TokenValue> {
  const { law, unit } = spec;
  const real = unit.read(token);
  if (Number.isNaN(real)) return refuse(`${quote(token)} is not a number`);
  const nearest = stepOfValue(law, law.kind === 'log' ? Math.max(real, 1e-9) : real);
  const printed = (step: number): string => unit.token(valueOfStep(law, step));
  // Cut digits can put the printed number nearer to a neighbour than to the step that printed it.
  const alike = [nearest, nearest + 1, nearest - 1].filter(
    (step) => step >= 0 && step < law.steps && unit.read(printed(step)) === real,
  );
  const inside = withinLaw(spec, real);
  if (alike.length === 0 && !inside.ok) return refuse(inside.reason.replace(/\.$/, ''));
  const step = alike[0] ?? nearest;
  const twin = (other: number): boolean => other >= 0 && other < law.steps && printed(other) === token;
  const exact = printed(step) === token && !twin(step - 1) && !twin(step + 1);
  return accept({ value: wireOfStep(law, step), exact });
}

// A desk says the same few things all day. Only exact tokens are kept, so there is at most one for each step.
const exactTokens = new WeakMap<RangedSpec, Map<string, Parsed<TokenValue>>>();

function recallRanged(spec: RangedSpec, token: string): Parsed<TokenValue> {
  const known = exactTokens.get(spec);
  const recalled = known?.get(token);
  if (recalled) return recalled;
  const read = readRanged(spec, token);
  if (read.ok && read.value.exact)
    exactTokens.set(spec, (known ?? new Map<string, typeof read>()).set(token, read));
  return read;
}

function readInt(spec: Spec, token: string): number {
  if (spec.kind === 'choice')
    return spec.options.findIndex((each) => each.token === token || each.alias === token);
  if (spec.kind === 'toggle') return Math.max(['OFF', 'ON'].indexOf(token), spec.tokens.indexOf(token));
  if (spec.kind === 'mask') return /^%[01]+$/.test(token) ? parseInt(token.slice(1), 2) : NaN;
  return /^[+-]?\d+$/.test(token) ? Number(token) : NaN;
}

function expectation(spec: Spec): string {
  if (spec.kind === 'toggle') return spec.tokens.join(' or ');
  if (spec.kind === 'mask') return `% and ${spec.bits} binary digits`;
  if (spec.kind === 'integer') return `a whole number from ${spec.min} to ${spec.max}`;
  const tokens = spec.kind === 'choice' ? spec.options.map(({ token }) => token) : [];
  return `one of ${(tokens.length > 14 ? [...tokens.slice(0, 3), '…', tokens.at(-1)] : tokens).join(' ')}`;
}

export function readToken(spec: Spec, token: string): Parsed<TokenValue> {
  if (spec.kind === 'ranged') return recallRanged(spec, token);
  if (spec.kind === 'text') {
    if (/^".*"$/s.test(token)) return accept({ value: token.slice(1, -1), exact: true });
    return token.startsWith('"')
      ? refuse(`${quote(token.slice(1))} has no closing quote`)
      : accept({ value: token, exact: true });
  }
  const checked = checkWrite(spec, readInt(spec, token));
  return checked.ok
    ? accept({ value: checked.value, exact: true })
    : refuse(`${quote(token)} is not ${expectation(spec)}`);
}
