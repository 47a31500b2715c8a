import { governedBy } from '../../desk/effects/typed.ts';
import type { Parameter } from '../../desk/family.ts';
import { valueMessage } from '../../wire/desk-messages.ts';
import { encode, message } from '../../wire/osc.ts';
import { packValues } from '../../wire/packed.ts';
import { RELAY } from '../../wire/relay-messages.ts';
import type { Mirror } from '../link/mirror.ts';

const PACK_FROM = 4;

function framesOf(mirror: Mirror, changes: Set<Parameter>, packed: boolean): Uint8Array[] {
  // A type travels with all that is known of its parameters, so that a page can forget the rest.
  const governed = packed ? [...changes].flatMap(({ address }) => governedBy(mirror.family, address)) : [];
  if (packed && changes.size + governed.length >= PACK_FROM) {
    return [encode(message(RELAY.values, 'b', packValues(mirror.collect([...changes, ...governed]))))];
  }
  return [...changes].flatMap((parameter) => {
    const value = mirror.read(parameter.address);
    return value === undefined ? [] : [encode(valueMessage(parameter, value, mirror.read))];
  });
}

// Every client that keeps up is due the same changes, so they are packed once.
let last:
  | { mirror: Mirror; revision: number; packed: boolean; changes: Parameter[]; frames: Uint8Array[] }
  | undefined;

export function changeFrames(mirror: Mirror, changes: Set<Parameter>, packed: boolean): Uint8Array[] {
  const revision = mirror.revision();
  if (
    last?.mirror !== mirror ||
    last.revision !== revision ||
    last.packed !== packed ||
    last.changes.length !== changes.size ||
    !last.changes.every((parameter) => changes.has(parameter))
  ) {
    last = { mirror, revision, packed, changes: [...changes], frames: framesOf(mirror, changes, packed) };
  }
  return last.frames;
}

// When the Wi-Fi comes back every page asks at once, and packing for each would stall the relay into losing them again.
let snapshot: { mirror?: Mirror; revision?: number; bytes: Uint8Array } | undefined;

export function snapshotFrame(mirror: Mirror | undefined): Uint8Array {
  const revision = mirror?.revision();
  if (!snapshot || snapshot.mirror !== mirror || snapshot.revision !== revision) {
    const bytes = encode(message(RELAY.snapshot, 'b', packValues(mirror?.collect() ?? {})));
    snapshot = { mirror, revision, bytes };
  }
  return snapshot.bytes;
}
