// The only door to osc-js. Each of its traps is handled here, and pinned by a byte-level test.
import OSC from 'osc-js';
import { decodePlain, encodePlain } from './plain-osc.ts';

export type OscValue = number | string | Uint8Array;

export interface OscMessage {
  readonly address: string;
  /** One tag for each argument, without the comma: `f`, `si`. */
  readonly types: string;
  readonly args: readonly OscValue[];
}

export const MAX_BUNDLE_DEPTH = 4;

const SLASH = 0x2f;
const COMMA = 0x2c;
const BUNDLE_HEADER = 16;
const utf8 = new TextEncoder();

export const message = (address: string, types = '', ...args: OscValue[]): OscMessage => ({
  address,
  types,
  args,
});

// osc-js writes the low byte of each UTF-16 unit, so it is handed one unit for each UTF-8 byte.
function asBytes(text: string): string {
  if (/^[ -~\n]*$/.test(text)) return text;
  return Array.from(utf8.encode(text.replaceAll('\0', '')), (byte) => String.fromCharCode(byte)).join('');
}

export function encodeByLibrary({ address, types, args }: OscMessage): Uint8Array {
  // osc-js insists on a slash, which the desk's `node` reply lacks.
  const slashless = !address.startsWith('/');
  const typed = new OSC.TypedMessage('/', []);
  typed.address = asBytes(slashless ? `/${address.slice(1)}` : address);
  args.forEach((value, index) => {
    const item = typeof value === 'string' ? asBytes(value) : value;
    typed.add(types[index] as 'i' | 'f' | 's' | 'b', item as number | string);
  });
  const bytes = typed.pack();
  if (slashless) bytes[0] = address.charCodeAt(0);
  return bytes;
}

/** Types come from the tags, never from the values: a fader of 1 must not leave as an int. */
export const encode = (outgoing: OscMessage): Uint8Array =>
  encodePlain(outgoing) ?? encodeByLibrary(outgoing);

// osc-js takes a string that is cut, or missing, for a whole one: a write that lost its end would erase a name.
function isWhole(bytes: Uint8Array, tagsStart: number, types: string): boolean {
  let at = tagsStart;
  for (const type of `s${types}`) {
    if (type === 's') {
      const end = bytes.indexOf(0, at);
      at = (end + 4) & ~3;
      if (end < 0 || at > bytes.length) return false;
    } else if (type === 'b') {
      at += 4 + Math.ceil(new DataView(bytes.buffer).getUint32(at) / 4) * 4;
    } else if (type !== 'T' && type !== 'F') {
      at += type === 'd' ? 8 : 4;
    }
  }
  return true;
}

export function decodeByLibrary(bytes: Uint8Array): OscMessage {
  const addressEnd = bytes.indexOf(0);
  const tagsStart = (addressEnd + 4) & ~3;
  if (addressEnd < 1) throw new Error('no address');
  if (tagsStart < bytes.length && bytes[tagsStart] !== COMMA) throw new Error('no type tags');
  // osc-js ignores a view's byteOffset, so it gets a copy, with the type tag string that a request may lack.
  const copy = tagsStart === bytes.length ? Uint8Array.of(...bytes, COMMA, 0, 0, 0) : new Uint8Array(bytes);
  const first = String.fromCharCode(copy[0] ?? 0);
  copy[0] = SLASH;
  const typed = new OSC.TypedMessage('/', []);
  typed.unpack(new DataView(copy.buffer));
  const address = first + typed.address.slice(1);
  if (first !== '/' && address !== 'node') throw new Error('no slash');
  const types = typed.types.slice(1);
  if (/[^ifdsbTF]/.test(types)) throw new Error('unsupported type');
  if (!isWhole(copy, tagsStart, types)) throw new Error('cut short');
  const args = (typed.args as (OscValue | boolean)[]).map((arg) =>
    typeof arg === 'boolean' ? Number(arg) : arg,
  );
  return { address, types, args };
}

/** One message, or undefined when the bytes are not one. A bundle is not one: desks know none. */
export function decode(bytes: Uint8Array): OscMessage | undefined {
  try {
    return decodePlain(bytes) ?? decodeByLibrary(bytes);
  } catch {
    return undefined;
  }
}

const isBundle = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 8)) === '#bundle\0';

/** The messages of a packet, bundles flattened and their time tags ignored; undefined if any part is malformed. */
export function decodePacket(bytes: Uint8Array, depth = 0): OscMessage[] | undefined {
  if (bytes[0] === SLASH || !isBundle(bytes)) {
    const single = decode(bytes);
    return single && [single];
  }
  if (depth >= MAX_BUNDLE_DEPTH || bytes.length < BUNDLE_HEADER) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const messages: OscMessage[] = [];
  for (let offset = BUNDLE_HEADER; offset < bytes.length;) {
    const start = offset + 4;
    offset = start <= bytes.length ? start + view.getUint32(offset) : Infinity;
    const inner = offset <= bytes.length ? decodePacket(bytes.subarray(start, offset), depth + 1) : undefined;
    if (!inner) return undefined;
    messages.push(...inner);
  }
  return messages;
}
