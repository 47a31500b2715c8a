/** Numbers from 0 to below 1, the same for the same seed (a 32-bit counter through an avalanche hash). */
export function seeded(seed) {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const pick = (random, list) => list[Math.floor(random() * list.length)];

export const BAD_WIFI = { loss: 0.2, delay: 2, jitter: 15, duplicate: 0.03, reorder: 0.03 };

const HELD_BACK_MS = 40;

/**
 * The delay of each copy of a packet: none when it is lost. `loss`, `duplicate` and `reorder` are shares,
 * `delay` and `jitter` milliseconds.
 */
export function fate(random, { blackHole, loss = 0, delay = 0, jitter = 0, duplicate = 0, reorder = 0 }) {
  if (blackHole || random() < loss) return [];
  const copy = () => delay + random() * jitter + (random() < reorder ? HELD_BACK_MS : 0);
  return random() < duplicate ? [copy(), copy()] : [copy()];
}

export const after = (delay, run) => (delay > 0 ? setTimeout(run, delay) : run());
