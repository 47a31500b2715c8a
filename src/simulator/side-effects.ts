import { headampOf } from '../desk/headamps.ts';
import { twoDigits } from '../desk/table.ts';
import { mirrorLinks, switchLink } from './linking.ts';
import type { Change, DeskState } from './state.ts';

type SideEffect = (state: DeskState, change: Change) => void;

const lightAnySolo: SideEffect = ({ family, read, write }, { parameter }) => {
  if (!parameter.key.startsWith('solosw/')) return;
  write('/-stat/solo', Number([...family.strips.values()].some(({ solo }) => read(solo) === 1)));
};

export function deriveHeadampIndices({ family, read, write }: DeskState): void {
  for (const strip of family.strips.values()) {
    if (strip.id === undefined) continue;
    const headamp = headampOf(family, strip, read);
    write(`/-ha/${twoDigits(strip.id)}/index`, headamp ? Number(headamp.split('/').pop()) : -1);
  }
}

const followRouting: SideEffect = (state, { parameter }) => {
  if (state.family.followersOf(parameter).length > 0) deriveHeadampIndices(state);
};

const SIDE_EFFECTS: readonly SideEffect[] = [mirrorLinks, switchLink, lightAnySolo, followRouting];

/** Makes one change, and all that a desk does in consequence. */
export function applyChange(state: DeskState, change: Change): void {
  if (state.read(change.parameter.address) === change.value) return;
  state.write(change.parameter.address, change.value);
  for (const effect of SIDE_EFFECTS) effect(state, change);
}

function clearSolo({ family, write }: DeskState, value: number): void {
  if (value !== 1) return;
  for (const { solo } of family.strips.values()) write(solo, 0);
  write('/-stat/solo', 0);
}

/** Addresses that take an int and do something, rather than hold it. */
export const ACTIONS: ReadonlyMap<string, (state: DeskState, value: number) => void> = new Map([
  ['/-action/clearsolo', clearSolo],
]);
