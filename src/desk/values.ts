import { stepOfValue, stepOfWire, valueOfStep, valueOfWire, wireOfStep, wireOfValue } from './laws.ts';
import { accept, quote, refuse, type Parsed } from './parsed.ts';
import type { ChoiceSpec, RangedSpec, Spec, TextSpec, WireValue } from './spec.ts';
import { tidy } from './typed-number.ts';

type IntSpec = Exclude<Spec, RangedSpec | TextSpec>;

export function boundsOf(spec: IntSpec): [min: number, max: number] {
  switch (spec.kind) {
    case 'toggle':
      return [0, 1];
    case 'choice':
      return [0, spec.options.length - 1];
    case 'mask':
      return [0, 2 ** spec.bits - 1];
    case 'integer':
      return [spec.min, spec.max];
  }
}

/** What is left of a text once the desk has it: printable ASCII without `"`, cut to length. */
export function fitText(spec: TextSpec, typed: string): string {
  return typed
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/ß/g, 'ss')
    .replace(/["\u2018\u2019\u201c\u201d]/g, "'")
    .replace(/[^ -~]/gu, '?')
    .slice(0, spec.maxLength);
}

/** Checks a value that someone wants written, and puts it on the desk's grid. */
export function checkWrite(spec: Spec, value: unknown): Parsed<WireValue> {
  if (spec.kind === 'text') {
    if (typeof value !== 'string') return refuse('it takes a string');
    return fitText(spec, value) === value
      ? accept(value)
      : refuse(`it holds up to ${spec.maxLength} printable ASCII characters, and no double quote`);
  }
  if (spec.kind === 'ranged') {
    return typeof value === 'number' && value >= 0 && value <= 1
      ? accept(wireOfStep(spec.law, stepOfWire(spec.law, value)))
      : refuse('it takes a number from 0 to 1');
  }
  const [min, max] = boundsOf(spec);
  return typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max
    ? accept(value + 0)
    : refuse(`it takes a whole number from ${min} to ${max}`);
}

/** A value as the desk reported it, or undefined when it cannot be one. Any string is let through. */
export function checkReport(spec: Spec, value: unknown): WireValue | undefined {
  if (spec.kind === 'text') return typeof value === 'string' ? value : undefined;
  const checked = checkWrite(spec, value);
  return checked.ok ? checked.value : undefined;
}

/** The groups in a mask, counted from 1. */
export const bitsOf = (value: number): number[] =>
  [...value.toString(2)].reverse().flatMap((bit, index) => (bit === '1' ? [index + 1] : []));

/** The readout: the number that the desk prints, with its unit. */
export function formatValue(spec: Spec, value: WireValue): string {
  if (typeof value === 'string') return value;
  switch (spec.kind) {
    case 'ranged':
      return spec.unit.format(valueOfWire(spec.law, value));
    case 'choice':
      return spec.options[value]?.label ?? String(value);
    case 'toggle':
      if (spec.inverted) return value ? 'unmuted' : 'muted';
      return value ? 'on' : 'off';
    case 'mask':
      return bitsOf(value).join(', ') || 'none';
    default:
      return String(value);
  }
}

export function withinLaw({ law, unit }: RangedSpec, value: number): Parsed<number> {
  const [min, max] = [Math.min(law.from, law.to), Math.max(law.from, law.to)];
  return value >= min && value <= max
    ? accept(value)
    : refuse(
        `${value}${unit.symbol && ` ${unit.symbol}`} is outside ${unit.format(min)} to ${unit.format(max)}.`,
      );
}

/** Typed text as a real value within the law, not yet on its grid. */
export function parseReal(spec: RangedSpec, typed: string): Parsed<number> {
  const parsed = spec.unit.parse(typed);
  const real = parsed.ok ? withinLaw(spec, parsed.value) : parsed;
  if (!real.ok) return real;
  // The nearest step may show another number than a neighbour that shows the typed one: -0.1 dB is nearest to 0.0.
  const { law, unit } = spec;
  const nearest = stepOfValue(law, real.value);
  const showing = [nearest, nearest - 1, nearest + 1].find(
    (step) => step >= 0 && step < law.steps && unit.read(unit.token(valueOfStep(law, step))) === real.value,
  );
  return showing === undefined || showing === nearest ? real : accept(valueOfStep(law, showing));
}

function parseChoice({ options }: ChoiceSpec, typed: string): Parsed<number> {
  const wanted = tidy(typed);
  const ratio = (each: string): number => Number(each.replace(',', '.').replace(/\s*:\s*1$/, '') || NaN);
  const index = [
    options.findIndex(({ label }) => tidy(label) === wanted),
    options.findIndex(({ token }) => tidy(token) === wanted),
    options.findIndex(({ token }) => ratio(token) === ratio(wanted)),
  ].find((found) => found >= 0);
  if (index !== undefined) return accept(index);
  const labels = options.slice(0, 14).map(({ label }) => label);
  return refuse(`${quote(typed)} is not one of ${labels.join(', ')}${options.length > 14 ? ', …' : '.'}`);
}

/** Reads what a person typed, or a readout, into a wire value. */
export function parseValue(spec: Spec, typed: string): Parsed<WireValue> {
  const explained = (checked: Parsed<WireValue>): Parsed<WireValue> =>
    checked.ok ? checked : refuse(`${quote(typed)} does not fit: ${checked.reason}.`);
  switch (spec.kind) {
    case 'ranged': {
      const real = parseReal(spec, typed);
      return real.ok ? accept(wireOfValue(spec.law, real.value)) : real;
    }
    case 'choice':
      return parseChoice(spec, typed);
    case 'toggle': {
      const index = ['off', 'on', '0', '1', ...(spec.inverted ? ['muted', 'unmuted'] : [])].indexOf(
        tidy(typed),
      );
      return index >= 0 ? accept(index % 2) : refuse(`${quote(typed)} is neither on nor off.`);
    }
    case 'mask': {
      const groups =
        tidy(typed) === 'none'
          ? []
          : typed
              .trim()
              .split(/[\s,]+/)
              .map(Number);
      return groups.every((group) => Number.isInteger(group) && group >= 1 && group <= spec.bits)
        ? accept(groups.reduce((bits, group) => bits | (1 << (group - 1)), 0))
        : refuse(`${quote(typed)} is not a list of numbers from 1 to ${spec.bits}, or "none".`);
    }
    case 'integer':
      return explained(checkWrite(spec, /^[+-]?\d+$/.test(tidy(typed)) ? Number(tidy(typed)) : NaN));
    case 'text':
      return explained(checkWrite(spec, typed));
  }
}
