import type { StoreApi } from 'zustand/vanilla';
import { wipedBy } from '../desk/effects/typed.ts';
import type { Parameter } from '../desk/family.ts';
import { titleInContext } from '../desk/names.ts';
import type { Read, WireValue } from '../desk/spec.ts';
import type { Notices } from './notices.ts';
import type { PacedResult } from './paced.ts';
import type { MixerState, Question } from './state.ts';

export type Change = readonly [address: string, value: WireValue];

export interface Move {
  readonly from: WireValue;
  readonly to: WireValue;
  /** For an effect's type: the parameters that it had, which come back with it. */
  readonly wiped?: readonly Change[];
  /** For an effect's parameter: the type that gave the numbers their meaning. */
  readonly under?: WireValue;
}

export type Moves = Map<string, Move>;

/** Changes that are undone together: a whole drag, a paste. */
export interface Gesture {
  /** False when nothing was written. */
  set(address: string, value: WireValue): boolean;
  end(): void;
}

/** Undo and redo of this device's own changes. */
export interface History {
  /**
   * Without a label, the step is named after the first parameter that it changes. A quick run of nudges is one
   * step, unless each stands `alone`. `runMs` is the longest pause within such a run.
   */
  gesture(label?: string, alone?: boolean, runMs?: number): Gesture;
  /** Any number of changes as one step, which is written, undone and redone at the desk's pace. */
  pacedStep(label: string, changes: readonly Change[]): Promise<void>;
  undo(): void;
  redo(): void;
  forget(): void;
}

export interface HistoryOptions extends Pick<Notices, 'notify'> {
  readonly store: StoreApi<MixerState>;
  readonly read: Read;
  write(address: string, value: WireValue): boolean;
  ask(question: Question): void;
  /** Undefined when nothing is left to undo: it could not start, or a recall or another desk has outdated it. */
  runPaced(title: string, changes: readonly Change[]): Promise<PacedResult | undefined>;
}

interface Step {
  readonly label: string;
  readonly changes: Moves;
  readonly isPaced?: boolean;
  /** When it ended, if it was one key press or wheel notch, which the next may join. */
  nudgedAt?: number;
}

const DEEPEST = 200;
const NUDGE_RUN_MS = 500;

export function createHistory({ store, read, write, notify, ask, runPaced }: HistoryOptions): History {
  const stacks: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  const parameterAt = (address: string): Parameter | undefined =>
    store.getState().family?.parameters.get(address);
  const publish = (): void =>
    store.setState({ undoLabel: stacks.undo.at(-1)?.label, redoLabel: stacks.redo.at(-1)?.label });

  const typeOver = (address: string): WireValue | undefined =>
    read(parameterAt(address)?.spec.follows?.type ?? '');

  function titleOf(address: string): string {
    const { family } = store.getState();
    const parameter = parameterAt(address);
    return family && parameter ? titleInContext(family, parameter, read, true) : address;
  }

  function record(step: Step, runMs = NUDGE_RUN_MS): void {
    const last = stacks.undo.at(-1);
    const continues =
      last?.label === step.label &&
      (step.nudgedAt ?? Infinity) - (last.nudgedAt ?? -Infinity) < runMs &&
      [...step.changes].every(
        ([address, { from, under }]) =>
          last.changes.get(address)?.to === from && last.changes.get(address)?.under === under,
      );
    if (continues) {
      stacks.undo.pop();
      for (const [address, move] of last.changes) {
        step.changes.set(address, { ...move, to: step.changes.get(address)?.to ?? move.to });
      }
    }
    for (const [address, { from, to }] of step.changes) if (from === to) step.changes.delete(address);
    if (step.changes.size > 0) stacks.undo.push(step);
    stacks.undo.splice(0, stacks.undo.length - DEEPEST);
    stacks.redo = [];
    publish();
  }

  async function reverse(direction: 'undo' | 'redo', step: Step): Promise<void> {
    if (stacks[direction].at(-1) !== step) return;
    const open = [...step.changes].filter(
      ([address, { from, under }]) => read(address) !== from || typeOver(address) !== under,
    );
    if (open.some(([address]) => read(address) === undefined))
      return notify('Wait until the desk has been read.');
    const ours = open.filter(
      ([address, { to, under }]) => read(address) === to && typeOver(address) === under,
    );
    const kept = open.filter((each) => !ours.includes(each));
    const reversed: Step = { label: step.label, changes: new Map(), isPaced: step.isPaced };
    let result: PacedResult | undefined;
    if (step.isPaced) {
      const title = `${direction === 'undo' ? 'Undoing' : 'Redoing'} ${step.label}`;
      result = await runPaced(
        title,
        ours.flatMap(([address, { from, wiped = [] }]): Change[] => [[address, from], ...wiped]),
      );
      if (!result) return;
      for (const [address, move] of result.moves) reversed.changes.set(address, move);
    } else {
      for (const [address, { from, to, under }] of ours) {
        if (!write(address, from)) return notify(`Cannot ${direction} ${step.label} now.`, 'warning');
        reversed.changes.set(address, { from: to, to: from, under });
      }
    }
    // A step that was cut short stays, so that the rest of it can still be taken back.
    if (!result || result.ending === 'finished')
      stacks[direction] = stacks[direction].filter((each) => each !== step);
    if (reversed.changes.size > 0) stacks[direction === 'undo' ? 'redo' : 'undo'].push(reversed);
    publish();
    if (result && !result.isWhole) return;
    const done = `${direction === 'undo' ? 'Undid' : 'Redid'} ${step.label}.`;
    const [first] = kept;
    if (!first) return notify(done, 'info', 'history');
    const what = kept.length > 1 ? `${titleOf(first[0])} and ${kept.length - 1} more` : titleOf(first[0]);
    const left = `Left ${what} alone: someone else has changed ${kept.length > 1 ? 'them' : 'it'} since.`;
    notify(reversed.changes.size > 0 ? `${done} ${left}` : left, 'warning', 'history');
  }

  function travel(direction: 'undo' | 'redo'): void {
    const { run } = store.getState();
    if (run && !run.ending) return notify(`${run.title}: wait for it, or stop it.`, 'info', 'history');
    const step = stacks[direction].at(-1);
    if (!step) return notify(`Nothing to ${direction}.`, 'info', 'history');
    const text = [...step.changes]
      .map(([address, { from }]) => parameterAt(address)?.spec.caution?.(from))
      .find(Boolean);
    if (!text && !step.isPaced) return void reverse(direction, step);
    const verb = direction === 'undo' ? 'Undo' : 'Redo';
    ask({
      title: `${verb} ${step.label}?`,
      text:
        step.isPaced && !(text && step.changes.size === 1)
          ? `This changes up to ${step.changes.size} values on the desk. ${text ?? ''}`.trim()
          : (text ?? ''),
      confirmLabel: verb,
      onConfirm: () => void reverse(direction, step),
    });
  }

  return {
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    async pacedStep(label, changes) {
      const result = await runPaced(`Applying ${label}`, changes);
      if (result && result.moves.size > 0) record({ label, changes: result.moves, isPaced: true });
      if (result?.isWhole) notify(`Applied ${label}. The desk confirmed every change.`, 'info', 'history');
    },
    forget() {
      stacks.undo = [];
      stacks.redo = [];
      publish();
    },
    gesture(label, alone = false, runMs) {
      const changes: Step['changes'] = new Map();
      let sets = 0;
      return {
        set(address, value) {
          const begun = changes.get(address);
          const [from, under] = [begun?.from ?? read(address), typeOver(address)];
          const wiped = begun?.wiped ?? wipedBy(store.getState().family, address, read);
          if (from === undefined || (begun && begun.under !== under) || !write(address, value)) return false;
          sets++;
          // Solos, talkback and the like are not part of the mix.
          if (!address.startsWith('/-'))
            changes.set(address, { from, to: read(address) ?? value, wiped, under });
          return true;
        },
        end() {
          const [first] = changes.keys();
          if (first === undefined) return;
          const isNudge =
            !alone &&
            sets === changes.size &&
            [...changes.keys()].every(
              (each) => parameterAt(each)?.spec.kind === 'ranged' || parameterAt(each)?.spec.follows,
            );
          record(
            {
              label: label ?? titleOf(first),
              changes: new Map(changes),
              isPaced: [...changes.values()].some(({ wiped }) => wiped?.length),
              nudgedAt: isNudge ? Date.now() : undefined,
            },
            runMs,
          );
          changes.clear();
        },
      };
    },
  };
}
