import type { Strip } from '../desk/family.ts';
import { headampOf } from '../desk/headamps.ts';
import { mirroredAddresses, stripsOfLink } from '../desk/links.ts';
import type { Change, DeskState } from './state.ts';

const [LEFT, CENTRE, RIGHT] = [0, 0.5, 1];

/** Repeats a change on the other side of every stereo link that it touches. */
export function mirrorLinks({ family, read, write }: DeskState, { parameter, value }: Change): void {
  for (const address of mirroredAddresses(family, parameter, read)) write(address, value);
}

function copyLeftToRight(state: DeskState, left: Strip): void {
  const { family, read } = state;
  const roots = [left.root, headampOf(family, left, read)];
  const sendsInto = [...family.strips.values()]
    .flatMap(({ sends }) => sends)
    .flatMap(({ target, on, level }) => (target === left.root ? [on, level] : []));
  const others = new Set([left.solo, ...sendsInto]);
  for (const parameter of family.parameters.values()) {
    if (!roots.includes(parameter.root) && !others.has(parameter.address)) continue;
    mirrorLinks(state, { parameter, value: read(parameter.address) ?? parameter.spec.initial });
  }
}

/** Linking copies odd to even and spreads centred pans. Unlinking re-centres spread pans and restores nothing. */
export function switchLink(state: DeskState, { parameter, value }: Change): void {
  const [left, right] = stripsOfLink(state.family, parameter.address);
  if (!left || !right) return;
  if (value === 1) copyLeftToRight(state, left);
  for (const [{ pan }, side] of [
    [left, LEFT],
    [right, RIGHT],
  ] as const) {
    const [from, to] = value === 1 ? [CENTRE, side] : [side, CENTRE];
    if (pan && state.read(pan) === from) state.write(pan, to);
  }
}
