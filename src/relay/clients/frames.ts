import { governedBy, typed } from '../../desk/effects/typed.ts';
import type { Parameter } from '../../desk/family.ts';
import type { WireValue } from '../../desk/spec.ts';
import { valueMessage } from '../../wire/desk-messages.ts';
import { encode, message } from '../../wire/osc.ts';
import { packValues } from '../../wire/packed.ts';
import { RELAY } from '../../wire/relay-messages.ts';
import type { Mirror } from '../link/mirror.ts';

const PACK_FROM = 4;

// Every client is sent the same change, so it is encoded once.
let last: { parameter: Parameter; value: WireValue; bytes: Uint8Array } | undefined;

function valueFrame(parameter: Parameter, value: WireValue): Uint8Array {
  if (last?.parameter !== parameter || last.value !== value) {
    last = { parameter, value, bytes: encode(valueMessage(parameter, value)) };
  }
  return last.bytes;
}

export function changeFrames(mirror: Mirror, changes: Set<Parameter>, packed: boolean): Uint8Array[] {
  // A type travels with all that is known of its parameters, so that a page can forget the rest.
  const governed = packed ? [...changes].flatMap(({ address }) => governedBy(mirror.family, address)) : [];
  if (packed && changes.size + governed.length >= PACK_FROM) {
    return [encode(message(RELAY.values, 'b', packValues(mirror.collect([...changes, ...governed]))))];
  }
  return [...changes].flatMap((parameter) => {
    const value = mirror.read(parameter.address);
    return value === undefined ? [] : [valueFrame(typed(parameter, mirror.read), value)];
  });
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
