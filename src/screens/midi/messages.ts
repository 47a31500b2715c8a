import { isPair, type Source } from '../../store/midi-mappings.ts';

export interface MidiMessage {
  readonly type: 'cc' | 'note' | 'bend';
  readonly channel: number;
  /** 0 for pitch bend. */
  readonly number: number;
  /** 14 bits for pitch bend, otherwise 7. A note off is 0. */
  readonly value: number;
  /** When it arrived, in ms. */
  readonly at: number;
}

/** Positions run from 0 to `TOP`; 14-bit sources also have the fractions between. */
export const TOP = 127;
export const LSB_OFFSET = 32;
const [NOTE_OFF, NOTE_ON, CC, BEND] = [0x80, 0x90, 0xb0, 0xe0];
/** From here up a CC is a channel mode such as "all notes off", which controllers send by themselves. */
const FIRST_MODE = 120;

export function decode(bytes: ArrayLike<number>, at: number): MidiMessage | undefined {
  const [status = 0, number = 0, value = 0] = Array.from(bytes);
  if (bytes.length !== 3 || number > TOP || value > TOP) return undefined;
  const [type, channel] = [status & 0xf0, status & 0x0f];
  if (type === BEND) return { type: 'bend', channel, number: 0, value: value * 128 + number, at };
  if (type === CC) return number < FIRST_MODE ? { type: 'cc', channel, number, value, at } : undefined;
  if (type !== NOTE_ON && type !== NOTE_OFF) return undefined;
  return { type: 'note', channel, number, value: type === NOTE_ON ? value : 0, at };
}

/** Many "14-bit" faders have fewer bits and stop short of 16383, so the whole top MSB counts as the end. */
export const positionOfFine = (value: number): number => Math.min(TOP, value / 128);

export const isFine = (source: Source): boolean => source.kind === 'bend' || isPair(source);

/** The messages that put a motor or a lamp at a position. */
export function encode(source: Source, position: number): number[][] {
  const { kind, channel, number } = source;
  if (!isFine(source)) return [[(kind === 'note' ? NOTE_ON : CC) | channel, number, Math.round(position)]];
  const fine = position >= TOP ? 16383 : Math.round(position * 128);
  const [msb, lsb] = [fine >> 7, fine & TOP];
  if (kind === 'bend') return [[BEND | channel, lsb, msb]];
  const pair = [
    [CC | channel, number, msb],
    [CC | channel, number + LSB_OFFSET, lsb],
  ];
  return kind === 'msbFirst' ? pair : pair.reverse();
}

export const keyOf = ({ type, channel, number }: Omit<MidiMessage, 'value' | 'at'>): string =>
  `${type} ${channel} ${number}`;

/** The key of each message that belongs to a source. */
export function keysOf(source: Source): string[] {
  const { kind, channel, number, touch } = source;
  return [
    keyOf({ type: kind === 'note' || kind === 'bend' ? kind : 'cc', channel, number }),
    ...(isPair(source) ? [keyOf({ type: 'cc', channel, number: number + LSB_OFFSET })] : []),
    ...(touch === undefined ? [] : [keyOf({ type: 'note', channel: 0, number: touch })]),
  ];
}

export function sourceWords(source: Source): string {
  const { kind, channel, number } = source;
  if (kind === 'bend') return `Pitch bend, channel ${channel + 1}`;
  const what = isPair(source) ? `14-bit CC ${number} and ${number + LSB_OFFSET}` : `CC ${number}`;
  return `${kind === 'note' ? `Note ${number}` : what}, channel ${channel + 1}`;
}
