import type { Command } from 'commander';
import '../desk/effects/load.ts';
import { specOf } from '../desk/effects/typed.ts';
import type { Family, Parameter } from '../desk/family.ts';
import { quote } from '../desk/parsed.ts';
import type { Spec, WireValue } from '../desk/spec.ts';
import { checkWrite, formatValue, parseValue } from '../desk/values.ts';
import { DEFAULT_MODEL, familyOfModel, parseModel } from './flags.ts';
import type { Surroundings } from './surroundings.ts';

interface ConvertFlags {
  readonly model: string;
  readonly toWire?: string;
  readonly effect?: string;
}

function effectSpec(parameter: Parameter, tokens: readonly string[], effect: string | undefined): Spec {
  const type = tokens.indexOf(effect?.toUpperCase() ?? '');
  if (type < 0)
    throw new Error(
      `The meaning of ${parameter.address} follows the slot's type, so give --effect with one of ${tokens.join(' ')}.`,
    );
  const spec = specOf(parameter, () => type);
  if (spec) return spec;
  throw new Error(`The effect ${tokens[type]} does not use ${parameter.address}.`);
}

function specAt(family: Family, address: string, effect: string | undefined): Spec {
  const parameter = family.parameters.get(address);
  if (parameter?.spec.follows) return effectSpec(parameter, parameter.spec.follows.tokens, effect);
  if (parameter) return parameter.spec;
  const nearby = family.nodes.get(address)?.leaves[0]?.address ?? '/ch/01/mix/fader';
  throw new Error(
    `An ${family.name} has no parameter ${quote(address)}, so give a full address like ${nearby}.`,
  );
}

/** The shortest decimal that is the same float32: 0.6, not 0.6000000238418579. */
function printWire(value: WireValue): string {
  if (typeof value === 'string' || Number.isInteger(value)) return String(value);
  for (let digits = 1; ; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return String(short);
  }
}

function toReadout(spec: Spec, address: string, wire: string): string {
  const number = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(wire.trim()) ? Number(wire) : NaN;
  const checked = checkWrite(spec, spec.kind === 'text' ? wire : number);
  if (checked.ok) return formatValue(spec, checked.value);
  throw new Error(`${quote(wire)} is no wire value for ${address}: ${checked.reason}.`);
}

function toWire(spec: Spec, typed: string): string {
  const parsed = parseValue(spec, typed);
  if (parsed.ok) return printWire(parsed.value);
  throw new Error(parsed.reason);
}

function convert(address: string, wire: string | undefined, flags: ConvertFlags): string {
  const spec = specAt(familyOfModel(flags.model), address, flags.effect);
  if (wire !== undefined && flags.toWire === undefined) return toReadout(spec, address, wire);
  if (wire === undefined && flags.toWire !== undefined) return toWire(spec, flags.toWire);
  throw new Error(
    'Give either a wire value or --to-wire with its text in quotes, such as --to-wire "121 Hz".',
  );
}

export function addConvert(program: Command, surroundings: Surroundings): void {
  program
    .command('convert')
    .description('turn a wire value into the readout of the desk, or back')
    .argument('<address>', 'an OSC address, such as /ch/01/preamp/hpf')
    .argument('[wire-value]', 'the value as it travels, such as 0.5')
    .option('--to-wire <text>', 'turn a readout such as "121 Hz" into its wire value', String)
    .option('--effect <type>', "the slot's type, such as HALL, for an effect's parameter")
    .option('--model <model>', 'the desk whose table to use', parseModel, DEFAULT_MODEL)
    .action((address: string, wire: string | undefined, flags: ConvertFlags) =>
      surroundings.print(convert(address, wire, flags)),
    );
}
