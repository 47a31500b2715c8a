// Many values in one blob. It names its own addresses, so a page and a relay of different releases agree.
//
//   u8 version, u32 header length, header, values          (big-endian)
//   header: JSON [keyLists, [[root, index of its key list], ...]]
//   value:  a byte 0..249 is that int; 250 int32; 251 float32; 252 u16 length and UTF-8
import type { WireValue } from '../desk/spec.ts';

/** Values by root, then by the address below it. */
export type ValuesByRoot = Record<string, Record<string, WireValue>>;

type Header = [keyLists: string[][], roots: [root: string, keyList: number][]];

const VERSION = 1;
const [INT, FLOAT, TEXT] = [250, 251, 252];
const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function packValues(values: ValuesByRoot): Uint8Array {
  const header: Header = [[], []];
  const listIndex = new Map<string, number>();
  const body: (number | Uint8Array)[] = [];
  let room = 0;
  for (const [root, leaves] of Object.entries(values)) {
    const keys = Object.keys(leaves);
    const signature = keys.join(' ');
    if (!listIndex.has(signature)) listIndex.set(signature, header[0].push(keys) - 1);
    header[1].push([root, listIndex.get(signature) ?? 0]);
    for (const value of Object.values(leaves)) {
      const item = typeof value === 'string' ? encoder.encode(value).subarray(0, 0xffff) : value;
      body.push(item);
      room += typeof item === 'number' ? 5 : 3 + item.length;
    }
  }
  const head = encoder.encode(JSON.stringify(header));
  const bytes = new Uint8Array(5 + head.length + room);
  const view = new DataView(bytes.buffer);
  bytes[0] = VERSION;
  view.setUint32(1, head.length);
  bytes.set(head, 5);
  let at = 5 + head.length;
  for (const item of body) {
    if (typeof item !== 'number') {
      bytes[at] = TEXT;
      view.setUint16(at + 1, item.length);
      bytes.set(item, at + 3);
      at += 3 + item.length;
    } else if (Number.isInteger(item) && item >= 0 && item < INT) {
      bytes[at++] = item;
    } else {
      bytes[at] = Number.isInteger(item) ? INT : FLOAT;
      view[Number.isInteger(item) ? 'setInt32' : 'setFloat32'](at + 1, item);
      at += 5;
    }
  }
  return bytes.subarray(0, at);
}

function unpack(bytes: Uint8Array): ValuesByRoot {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (view.getUint8(0) !== VERSION) throw new Error('unknown version');
  let at = 5 + view.getUint32(1);
  const [keyLists, roots] = JSON.parse(decoder.decode(bytes.subarray(5, at))) as Header;
  const next = (): WireValue => {
    const tag = view.getUint8(at++);
    if (tag < INT) return tag;
    if (tag > TEXT) throw new Error('unknown tag');
    const start = at;
    at += tag === TEXT ? 2 + view.getUint16(at) : 4;
    if (tag === TEXT) return decoder.decode(bytes.subarray(start + 2, at));
    return tag === INT ? view.getInt32(start) : view.getFloat32(start);
  };
  const entries = roots.map(([root, list]) => {
    const keys = keyLists[list];
    if (!keys) throw new Error('unknown key list');
    return [root, Object.fromEntries(keys.map((key) => [key, next()]))] as const;
  });
  if (at !== bytes.length) throw new Error('wrong length');
  return Object.fromEntries(entries);
}

/** Undefined for a blob that is damaged or of an unknown version. */
export function unpackValues(bytes: Uint8Array): ValuesByRoot | undefined {
  try {
    return unpack(bytes);
  } catch {
    return undefined;
  }
}
