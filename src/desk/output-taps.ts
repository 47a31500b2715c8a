import type { OptionRow } from './spec.ts';

type Tap = readonly [token: string, label: string];

/** Where an output can leave its strip. Each point before the fader comes twice: as it is, and following the mute. */
export function outputTaps(inputs: readonly Tap[], preEq: string, postEq: string): OptionRow[] {
  const early: Tap[] = [...inputs, [preEq, 'Pre EQ'], [postEq, 'Post EQ'], ['PRE', 'Pre fader']];
  return [
    ...early.flatMap(([token, label]): Tap[] => [
      [token, label],
      [`${token}+M`, `${label} + mute`],
    ]),
    ['POST', 'Post fader'],
  ];
}
