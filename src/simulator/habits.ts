import type { Family } from '../desk/family.ts';
import { x32Band } from './band/x32.ts';
import { x32Show, xairShow, type Show } from './shows.ts';
import { xairBand, xairStage } from './band/xair.ts';
import { x32Stage, type Stage } from './signals/stage.ts';
import type { DeskState } from './state.ts';

/** What only a simulator needs to know of a family. */
export interface Habits {
  readonly firmware: string;
  readonly serverVersion: string;
  /** What `/info` and `/status` give in place of the desk's name. */
  readonly serverName?: string;
  /** Whether a set of a whole node may include a string. */
  readonly stringsInNodeSets: boolean;
  show(state: DeskState, demo: boolean): Show;
  /** Whether a get of a node's address is answered with all of its values. */
  readonly answersNodeGets: boolean;
  band(family: Family): string[];
  stage(family: Family): Stage;
}

const HABITS: Readonly<Record<string, Habits>> = {
  x32: {
    firmware: '4.06',
    serverVersion: 'V2.07',
    serverName: 'osc-server',
    stringsInNodeSets: false,
    show: x32Show,
    answersNodeGets: false,
    band: x32Band,
    stage: x32Stage,
  },
  xair: {
    firmware: '1.22',
    serverVersion: 'V0.04',
    stringsInNodeSets: true,
    show: xairShow,
    answersNodeGets: true,
    band: xairBand,
    stage: xairStage,
  },
};

export function habitsOf(family: Family): Habits {
  const habits = HABITS[family.id];
  if (!habits) throw new Error(`The simulator cannot play an ${family.name}.`);
  return habits;
}
