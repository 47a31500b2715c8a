// Nearly every message is a short run of ASCII, numbers and meter bytes, which osc-js is slow to pack and unpack.
// Anything else is left to it, and a property test holds the two to the same bytes.
import type { OscMessage, OscValue } from './osc.ts';

const LONGEST = 1024;
const scratch = new Uint8Array(LONGEST);
const view = new DataView(scratch.buffer);

const roomOf = (text: string): number => (text.length + 4) & ~3;
const blobRoom = (length: number): number => 4 + Math.ceil(length / 4) * 4;

// Each step gives the next offset, or NaN for what is not plain, which every later step passes on.
function putText(text: OscValue | undefined, at: number): number {
  if (typeof text !== 'string' || !(at + text.length < LONGEST)) return NaN;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0 || code > 127) return NaN;
    scratch[at++] = code;
  }
  do scratch[at++] = 0;
  while (at % 4 > 0);
  return at;
}

function putBlob(blob: OscValue | undefined, at: number): number {
  if (!(blob instanceof Uint8Array) || !(at + 4 + blob.length <= LONGEST)) return NaN;
  const end = at + blobRoom(blob.length);
  scratch.fill(0, end - 4, end).set(blob, at + 4);
  view.setInt32(at, blob.length);
  return end;
}

function putArgument(type: string | undefined, value: OscValue | undefined, at: number): number {
  if (type === 's') return putText(value, at);
  if (type === 'b') return putBlob(value, at);
  if (typeof value !== 'number' || !(at < LONGEST)) return NaN;
  if (type === 'f') view.setFloat32(at, value);
  else if (type === 'i' && Number.isInteger(value)) view.setInt32(at, value);
  else return NaN;
  return at + 4;
}

/** Undefined for a message that is not plain. */
export function encodePlain({ address, types, args }: OscMessage): Uint8Array | undefined {
  let at = types.length === args.length && address ? putText(`,${types}`, putText(address, 0)) : NaN;
  for (let index = 0; index < args.length; index++) at = putArgument(types[index], args[index], at);
  return at ? scratch.slice(0, at) : undefined;
}

function textAt(at: number, end: number): string | undefined {
  const codes: number[] = [];
  for (; at < end; at++) {
    const code = scratch[at] ?? 0;
    if (code > 127) break;
    if (code === 0) return String.fromCharCode(...codes);
    codes.push(code);
  }
  return undefined;
}

/** Undefined for bytes that are not exactly one plain message. */
export function decodePlain(bytes: Uint8Array): OscMessage | undefined {
  const end = bytes.length;
  if (end > LONGEST) return undefined;
  scratch.set(bytes);
  const address = textAt(0, end);
  if (address?.[0] !== '/' && address !== 'node') return undefined;
  const tags = textAt(roomOf(address), end);
  if (tags?.[0] !== ',') return undefined;
  const types = tags.slice(1);
  const args: OscValue[] = [];
  let at = roomOf(address) + roomOf(tags);
  for (const type of types) {
    if (at + 4 > end) return undefined;
    if (type === 'f' || type === 'i') {
      args.push(type === 'f' ? view.getFloat32(at) : view.getInt32(at));
      at += 4;
    } else if (type === 'b') {
      const length = view.getUint32(at);
      args.push(scratch.slice(at + 4, at + 4 + length));
      at += blobRoom(length);
    } else {
      const text = type === 's' ? textAt(at, end) : undefined;
      if (text === undefined) return undefined;
      args.push(text);
      at += roomOf(text);
    }
  }
  return at === end ? { address, types, args } : undefined;
}
