import type { WireValue } from '../desk/spec.ts';
import { deriveHeadampIndices } from './side-effects.ts';
import type { DeskState } from './state.ts';

export type Stored = ReadonlyMap<string, WireValue>;

/** The whole mix. Solos, preferences and the lists themselves are no part of it. */
export function capture({ family, read }: DeskState): Stored {
  const stored = new Map<string, WireValue>();
  for (const { address, spec } of family.parameters.values()) {
    if (!address.startsWith('/-')) stored.set(address, read(address) ?? spec.initial);
  }
  return stored;
}

/** Both sides of each pair are stored, so a recall has none of the side effects of linking. */
export function restore(state: DeskState, stored: Stored): void {
  for (const [address, value] of stored) if (state.read(address) !== value) state.write(address, value);
  deriveHeadampIndices(state);
}

/** The same switch or level on channels `from` to `to`. */
export const onChannels = (from: number, to: number, key: string, value: WireValue): [string, WireValue][] =>
  Array.from({ length: to - from + 1 }, (_, index) => [
    `/ch/${String(from + index).padStart(2, '0')}/${key}`,
    value,
  ]);

/** An evening's scenes, made from the mix as it stands. */
export function demoScenes(state: DeskState): { name: string; notes: string; stored: Stored }[] {
  const base = capture(state);
  const { main, strips } = state.family;
  const channels = [...strips.values()].filter(({ kind }) => kind === 'channel').length;
  const mainAt = (step: number): [string, WireValue] => [main.fader, Math.fround(step / 1023)];
  const rows: [string, string, [string, WireValue][]][] = [
    ['Soundcheck', 'As we left it', []],
    ['Doors', 'Band muted', [...onChannels(1, channels, 'mix/on', 0), mainAt(560)]],
    ['First set', 'Full band', [mainAt(767)]],
    ['Acoustic', 'Rhythm section out', [...onChannels(1, channels / 4, 'mix/on', 0), mainAt(680)]],
    ['Encore', 'A little louder', [mainAt(808)]],
  ];
  return rows.map(([name, notes, changes]) => ({ name, notes, stored: new Map([...base, ...changes]) }));
}
