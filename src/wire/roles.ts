import type { Family, Parameter } from '../desk/family.ts';
import { partnerOf } from '../desk/links.ts';
import type { Read } from '../desk/spec.ts';

/** What a device may do. A musician's `mix` is the root of a bus. */
export type Grant =
  | { readonly role: 'engineer' }
  | { readonly role: 'viewer' }
  | { readonly role: 'musician'; readonly mix: string };

export type Role = Grant['role'];

export const ENGINEER: Grant = { role: 'engineer' };
export const VIEWER: Grant = { role: 'viewer' };

/** The one rule for writes: the relay enforces it, and the page locks its controls by it. */
export function mayWrite(grant: Grant, family: Family, parameter: Parameter, read: Read): boolean {
  if (grant.role !== 'musician') return grant.role === 'engineer';
  const bus = family.strips.get(grant.mix);
  if (bus?.kind !== 'bus') return false;
  const { address, root } = parameter;
  const partner = partnerOf(family, bus, read);
  const own = partner ? [bus, partner] : [bus];
  if (own.some(({ fader, on }) => address === fader || address === on)) return true;
  // An even bus's sends name the pan of its odd neighbour, which is its own only while the two are linked.
  const ownsPan = partner !== undefined || bus.link?.right !== bus.root;
  return (family.strips.get(root)?.sends ?? []).some(
    ({ target, level, on, pan }) =>
      own.some((side) => side.root === target) &&
      (address === level || address === on || (address === pan && ownsPan)),
  );
}

/** Why a role's write or action is refused, as a clause. */
export const refusalFor = ({ role }: Grant): string =>
  role === 'musician' ? 'a musician may change only their own mix' : 'a viewer may change nothing';
