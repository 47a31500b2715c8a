import type { StoreApi } from 'zustand/vanilla';
import type { Parameter } from '../desk/family.ts';
import { titleInContext } from '../desk/names.ts';
import type { Read, WireValue } from '../desk/spec.ts';
import type { Notices } from './notices.ts';
import type { MixerState, Question } from './state.ts';

export type Change = readonly [address: string, value: WireValue];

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
   * step, unless each stands `alone`.
   */
  gesture(label?: string, alone?: boolean): Gesture;
  undo(): void;
  redo(): void;
  forget(): void;
}

export interface HistoryOptions extends Pick<Notices, 'notify'> {
  readonly store: StoreApi<MixerState>;
  readonly read: Read;
  write(address: string, value: WireValue): boolean;
  ask(question: Question): void;
}

interface Step {
  readonly label: string;
  readonly changes: Map<string, { readonly from: WireValue; to: WireValue }>;
  /** When it ended, if it was one key press or wheel notch, which the next may join. */
  nudgedAt?: number;
}

const DEEPEST = 200;
const NUDGE_RUN_MS = 500;

export function createHistory({ store, read, write, notify, ask }: HistoryOptions): History {
  const stacks: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  const parameterAt = (address: string): Parameter | undefined =>
    store.getState().family?.parameters.get(address);
  const publish = (): void =>
    store.setState({ undoLabel: stacks.undo.at(-1)?.label, redoLabel: stacks.redo.at(-1)?.label });

  function titleOf(address: string): string {
    const { family } = store.getState();
    const parameter = parameterAt(address);
    return family && parameter ? titleInContext(family, parameter, read, true) : address;
  }

  function record(step: Step): void {
    const last = stacks.undo.at(-1);
    const continues =
      last?.label === step.label &&
      (step.nudgedAt ?? Infinity) - (last.nudgedAt ?? -Infinity) < NUDGE_RUN_MS &&
      [...step.changes].every(([address, { from }]) => last.changes.get(address)?.to === from);
    if (continues) {
      stacks.undo.pop();
      for (const [address, { from, to }] of last.changes) {
        step.changes.set(address, { from, to: step.changes.get(address)?.to ?? to });
      }
    }
    for (const [address, { from, to }] of step.changes) if (from === to) step.changes.delete(address);
    if (step.changes.size > 0) stacks.undo.push(step);
    stacks.undo.splice(0, stacks.undo.length - DEEPEST);
    stacks.redo = [];
    publish();
  }

  function reverse(direction: 'undo' | 'redo', step: Step): void {
    if (stacks[direction].at(-1) !== step) return;
    const open = [...step.changes].filter(([address, { from }]) => read(address) !== from);
    if (open.some(([address]) => read(address) === undefined))
      return notify('Wait until the desk has been read.');
    const kept = open.filter(([address, { to }]) => read(address) !== to);
    const reversed: Step = { label: step.label, changes: new Map() };
    for (const [address, { from, to }] of open.filter((change) => !kept.includes(change))) {
      if (!write(address, from)) return notify(`Cannot ${direction} ${step.label} now.`, 'warning');
      reversed.changes.set(address, { from: to, to: from });
    }
    stacks[direction].pop();
    if (reversed.changes.size > 0) stacks[direction === 'undo' ? 'redo' : 'undo'].push(reversed);
    publish();
    const done = `${direction === 'undo' ? 'Undid' : 'Redid'} ${step.label}.`;
    const [first] = kept;
    if (!first) return notify(done, 'info', 'history');
    const what = kept.length > 1 ? `${titleOf(first[0])} and ${kept.length - 1} more` : titleOf(first[0]);
    const left = `Left ${what} alone: someone else has changed ${kept.length > 1 ? 'them' : 'it'} since.`;
    notify(reversed.changes.size > 0 ? `${done} ${left}` : left, 'warning', 'history');
  }

  function travel(direction: 'undo' | 'redo'): void {
    const step = stacks[direction].at(-1);
    if (!step) return notify(`Nothing to ${direction}.`, 'info', 'history');
    const text = [...step.changes]
      .map(([address, { from }]) => parameterAt(address)?.spec.caution?.(from))
      .find(Boolean);
    if (!text) return reverse(direction, step);
    const verb = direction === 'undo' ? 'Undo' : 'Redo';
    ask({
      title: `${verb} ${step.label}?`,
      text,
      confirmLabel: verb,
      onConfirm: () => reverse(direction, step),
    });
  }

  return {
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    forget() {
      stacks.undo = [];
      stacks.redo = [];
      publish();
    },
    gesture(label, alone = false) {
      const changes: Step['changes'] = new Map();
      let sets = 0;
      return {
        set(address, value) {
          const from = changes.get(address)?.from ?? read(address);
          if (from === undefined || !write(address, value)) return false;
          sets++;
          // Solos, talkback and the like are not part of the mix.
          if (!address.startsWith('/-')) changes.set(address, { from, to: read(address) ?? value });
          return true;
        },
        end() {
          const [first] = changes.keys();
          if (first === undefined) return;
          const isNudge =
            !alone &&
            sets === changes.size &&
            [...changes.keys()].every((each) => parameterAt(each)?.spec.kind === 'ranged');
          record({
            label: label ?? titleOf(first),
            changes: new Map(changes),
            nudgedAt: isNudge ? Date.now() : undefined,
          });
          changes.clear();
        },
      };
    },
  };
}
