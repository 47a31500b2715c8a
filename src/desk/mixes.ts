import type { Bank, Family, Send, Strip } from './family.ts';
import { partnerOf } from './links.ts';
import { readingsOf } from './readings.ts';
import type { Read } from './spec.ts';

/** What sends feed: one bus or matrix, or a linked pair of them. */
export interface Mix {
  /** Of a pair, the odd side: the only one that is written, since the desk mirrors it. */
  readonly master: Strip;
  /** The even side of a stereo mix. */
  readonly right?: Strip;
  /** "Bus 7-8" and "Mtx 1". */
  readonly label: string;
  readonly short: string;
}

const targets = new WeakMap<Family, readonly Strip[]>();

/** Every strip that some send feeds, in the desk's order. */
export function mixTargets(family: Family): readonly Strip[] {
  let found = targets.get(family);
  if (!found) {
    const strips = [...family.strips.values()];
    const fed = new Set(strips.flatMap(({ sends }) => sends.map(({ target }) => target)));
    found = strips.filter(({ root }) => fed.has(root));
    targets.set(family, found);
  }
  return found;
}

export function mixesOf(family: Family, read: Read): Mix[] {
  return mixTargets(family).flatMap((master): Mix[] => {
    const { label, short, link, root } = master;
    const right = partnerOf(family, master, read);
    if (!right) return [{ master, label, short }];
    if (link?.right === root) return [];
    return [{ master, right, label: `${label}-${right.number}`, short: `${short}-${right.number}` }];
  });
}

/** The mix that a strip is, or is one side of. */
export const mixAt = (mixes: readonly Mix[], root: string | undefined): Mix | undefined =>
  mixes.find(({ master, right }) => master.root === root || (right !== undefined && right.root === root));

/** A strip's send to a mix. It has a pan only while the mix is stereo. */
export function sendTo(strip: Strip, mix: Mix): Send | undefined {
  const send = strip.sends.find(({ target }) => target === mix.master.root);
  return send && !mix.right ? { ...send, pan: undefined } : send;
}

/** The address that switches a send on and off as it is tapped now, if any does. */
export const switchOf = (family: Family, send: Send, read: Read): string | undefined =>
  send.on ?? (readingsOf(family, read).token(send.tap) === 'GRP' ? send.subgroupOn : undefined);

/** The banks that feed a mix, each with only the strips that do. */
export const banksFeeding = (family: Family, mix: Mix): Bank[] =>
  family.banks
    .map((bank) => ({ ...bank, strips: bank.strips.filter((strip) => sendTo(strip, mix)) }))
    .filter(({ strips }) => strips.length > 0);
