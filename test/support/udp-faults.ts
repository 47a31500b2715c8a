import { after, fate, seeded } from './faults.ts';
import { openUdpTap } from './udp-tap.ts';

/** Makes a tap a bad network. `set(toDesk, toRelay)` takes what `fate` does, at any time; `set({})` mends it. */
export function addUdpFaults(tap, seed) {
  const random = seeded(seed);
  const suffer = (faults) => (_message, pass) =>
    fate(random, faults).forEach((delay) => after(delay, () => pass()));
  tap.set = (toDesk, toRelay = toDesk) =>
    Object.assign(tap, { toDesk: suffer(toDesk), toRelay: suffer(toRelay) });
  return tap;
}

export const openUdpFaults = async (deskPort, seed = 1) => addUdpFaults(await openUdpTap(deskPort), seed);
