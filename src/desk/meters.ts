// A family's meters as data, and the frames that they become. A frame is one byte for each reading: 0 for none,
// otherwise half decibels, with 255 at +18 dB. A 'strips' frame has four for each strip, in the family's order.
import type { Family, Strip } from './family.ts';
import type { Read, WireValue } from './spec.ts';

export const METER_TOPICS = ['strips', 'rta'] as const;
export type MeterTopic = (typeof METER_TOPICS)[number];

export const METER_FIELDS = ['level', 'right', 'gate', 'dynamics'] as const;
export type MeterField = (typeof METER_FIELDS)[number];

/** Levels in dBFS, and reductions in dB from 0 down. Undefined where the desk has no such meter. */
export type StripReading = Readonly<Record<MeterField, number | undefined>>;

/** What one value of a bank measures: a field of a strip, or a bin of the RTA. */
export type MeterPoint = { readonly root: string; readonly field: MeterField } | { readonly bin: number };

/** One blob that a desk sends 20 times a second once asked. */
export interface MeterBank {
  readonly address: string;
  readonly topic: MeterTopic;
  /** The ints after the address in a request. */
  readonly args: readonly number[];
  /** `linear` is float32 gain; `decibels` is int16 in 1/256 dB. Both are little-endian. */
  readonly format: 'linear' | 'decibels';
  /** The number that the blob starts with. Some banks count 32-bit words, not values. */
  readonly count: number;
  /** One for each value; undefined for those that are not used. */
  readonly points: readonly (MeterPoint | undefined)[];
}

/** The desk's one analyser. Its source is shared with the desk's own screen and every other remote. */
export interface Rta {
  /** The centre of each bin, in Hz. */
  readonly frequencies: readonly number[];
  /** The writes that put it after a strip's EQ; none for a strip that it cannot hear. */
  select(strip: Strip): [address: string, value: WireValue][];
  /** Whether it hears this strip, before or after the EQ. */
  isOn(strip: Strip, read: Read): boolean;
  isPostEq(read: Read): boolean;
}

export const pointsOf = (field: MeterField, roots: readonly string[]): MeterPoint[] =>
  roots.map((root) => ({ root, field }));

export const unusedPoints = (count: number): undefined[] => Array.from({ length: count }, () => undefined);

/** An analyser with a source, numbered from `firstStrip` by strip id, and a pre or post EQ switch. */
export function rtaAt(path: string, firstStrip: number, frequencies: readonly number[]): Rta {
  const [source, position] = [`${path}/source`, `${path}/pos`];
  return {
    frequencies,
    select: ({ id }) =>
      id === undefined
        ? []
        : [
            [source, id + firstStrip],
            [position, 1],
          ],
    isOn: ({ id }, read) => id !== undefined && read(source) === id + firstStrip,
    isPostEq: (read) => read(position) === 1,
  };
}

const HEADER = 4;
const SILENT_DB = -128;
const widthOf = ({ format }: MeterBank): number => (format === 'linear' ? 4 : 2);

/** A bank's values in dB, or undefined for a blob that is cut, of another layout, or holds what no meter reads. */
export function readBank(bank: MeterBank, blob: Uint8Array): Float32Array | undefined {
  const length = HEADER + bank.points.length * widthOf(bank);
  // An odd number of int16 may come padded to a whole word.
  if (blob.length !== length && blob.length !== Math.ceil(length / 4) * 4) return undefined;
  const view = new DataView(blob.buffer, blob.byteOffset, blob.byteLength);
  if (view.getInt32(0, true) !== bank.count) return undefined;
  const values = new Float32Array(bank.points.length);
  for (let index = 0; index < values.length; index++) {
    if (bank.format === 'decibels') {
      values[index] = view.getInt16(HEADER + index * 2, true) / 256;
    } else {
      const gain = view.getFloat32(HEADER + index * 4, true);
      if (!(gain >= 0 && gain < Infinity)) return undefined;
      values[index] = Math.max(SILENT_DB, 20 * Math.log10(gain));
    }
  }
  return values;
}

/** The blob that a desk sends for these values, in dB. */
export function writeBank(bank: MeterBank, decibelsAt: (point: MeterPoint) => number): Uint8Array {
  const blob = new Uint8Array(HEADER + bank.points.length * widthOf(bank));
  const view = new DataView(blob.buffer);
  view.setInt32(0, bank.count, true);
  bank.points.forEach((point, index) => {
    const decibels = Math.max(SILENT_DB, point ? decibelsAt(point) : SILENT_DB);
    if (bank.format === 'linear')
      view.setFloat32(HEADER + index * 4, Math.min(8, 10 ** (decibels / 20)), true);
    else view.setInt16(HEADER + index * 2, Math.round(Math.min(0, decibels) * 256), true);
  });
  return blob;
}

const ZERO_DB = 219;

export const byteOfDecibels = (decibels: number): number =>
  Math.max(1, Math.min(255, Math.round(decibels * 2) + ZERO_DB));

export const decibelsOfByte = (byte: number | undefined): number | undefined =>
  byte ? (byte - ZERO_DB) / 2 : undefined;

export const frameLength = (family: Family, topic: MeterTopic): number =>
  topic === 'rta' ? family.rta.frequencies.length : family.strips.size * METER_FIELDS.length;

/** Where each strip's four bytes start in a frame, by root. */
const stripOffsets = (family: Family): ReadonlyMap<string, number> =>
  new Map([...family.strips.keys()].map((root, index) => [root, index * METER_FIELDS.length]));

/** Where each of a bank's values goes in its topic's frame. */
export function frameOffsets(family: Family, bank: MeterBank): (number | undefined)[] {
  const strips = stripOffsets(family);
  return bank.points.map((point) => {
    if (!point || 'bin' in point) return point?.bin;
    const start = strips.get(point.root);
    return start === undefined ? undefined : start + METER_FIELDS.indexOf(point.field);
  });
}

/** Where in a frame each of a strip's readings is. Those that the desk does not meter are absent. */
export type MeterPlaces = Partial<Record<MeterField, number>>;

const placesByFamily = new WeakMap<Family, Map<string, MeterPlaces>>();

export function meterPlaces(family: Family): ReadonlyMap<string, MeterPlaces> {
  const known = placesByFamily.get(family);
  if (known) return known;
  const places = new Map<string, MeterPlaces>();
  for (const bank of family.meters) {
    frameOffsets(family, bank).forEach((offset, index) => {
      const point = bank.points[index];
      if (point && 'root' in point)
        places.set(point.root, { ...places.get(point.root), [point.field]: offset });
    });
  }
  placesByFamily.set(family, places);
  return places;
}
