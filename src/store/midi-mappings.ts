import { createStored } from './stored.ts';

const KINDS = ['cc', 'msbFirst', 'lsbFirst', 'bend', 'note', 'ccButton'] as const;

/** A fader, knob or button of a controller. `msbFirst` and `lsbFirst` are 14-bit pairs, numbered by their MSB. */
export interface Source {
  readonly kind: (typeof KINDS)[number];
  /** From 0. */
  readonly channel: number;
  readonly number: number;
  /** The note that says a hand is on this fader. */
  readonly touch?: number;
}

export interface PortName {
  readonly id: string;
  readonly name: string;
}

export interface Mapping {
  readonly port: PortName;
  readonly source: Source;
  readonly address: string;
  /** What the address stood for when it was learned, where that follows an effect's type. */
  readonly meaning?: string;
  readonly feedback: boolean;
  readonly latching: boolean;
}

export const MOST_MAPPINGS = 256;

const isBelow = (value: unknown, limit: number): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < limit;

export const isPair = ({ kind }: Source): boolean => kind === 'msbFirst' || kind === 'lsbFirst';
export const isButton = ({ kind }: Source): boolean => kind === 'note' || kind === 'ccButton';

function isMapping(stored: unknown): stored is Mapping {
  const { port, source, address, meaning = '', feedback, latching } = (stored ?? {}) as Partial<Mapping>;
  return (
    [port?.id, port?.name, address, meaning].every((each) => typeof each === 'string') &&
    [feedback, latching].every((each) => typeof each === 'boolean') &&
    !!source &&
    KINDS.includes(source.kind) &&
    isBelow(source.channel, 16) &&
    isBelow(source.number, isPair(source) ? 32 : 128) &&
    isBelow(source.touch ?? 0, 128)
  );
}

export const midiMappings = createStored<{ readonly mappings: readonly Mapping[] }>({
  name: 'midi-mappings',
  version: 1,
  initial: { mappings: [] },
  revive: ({ mappings }) =>
    Array.isArray(mappings) && mappings.length <= MOST_MAPPINGS && mappings.every(isMapping)
      ? { mappings }
      : undefined,
});
