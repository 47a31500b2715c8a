import { position } from '../blocks.ts';
import type { Strip, StripKind } from '../family.ts';
import { pointsOf, rtaAt, unusedPoints, type MeterBank, type MeterPoint } from '../meters.ts';
import { numberedChoice } from '../spec.ts';
import { leafByLeaf, node, stripsOfKind, times, type RootRow } from '../table.ts';

const RTA_BINS = 100;

export const rta = rtaAt(
  '/-stat/rta',
  0,
  times(RTA_BINS, (number) => 20 * 1000 ** ((number - 1) / RTA_BINS)),
);

export function rtaRow(strips: readonly Strip[]): RootRow {
  const heard = strips.filter(({ id }) => id !== undefined).map(({ label }) => label);
  const source = numberedChoice('source', [...heard, 'Monitor'], heard.length);
  return {
    root: '/-stat/rta',
    label: 'RTA',
    nodes: [leafByLeaf(node('', '', { source, pos: position(0) }))],
  };
}

const bank = (
  number: number,
  points: MeterBank['points'],
  topic: MeterBank['topic'] = 'strips',
): MeterBank => ({
  address: `/meters/${number}`,
  topic,
  // The vendor's document shows no time factor; without arguments a bank runs at full rate.
  args: [],
  format: 'decibels',
  count: points.length,
  points,
});

export function meterBanks(strips: readonly Strip[]): MeterBank[] {
  const of = (...kinds: StripKind[]): string[] => stripsOfKind(strips, kinds).map(({ root }) => root);
  const bothSides = (roots: string[]): MeterPoint[] =>
    roots.flatMap((root) => [...pointsOf('level', [root]), ...pointsOf('right', [root])]);
  return [
    bank(1, [
      ...pointsOf('level', of('channel')),
      ...bothSides(of('aux', 'return')),
      ...pointsOf('level', of('bus', 'fxsend')),
      ...bothSides(of('main')),
      ...unusedPoints(2),
    ]),
    bank(6, [...pointsOf('gate', of('channel')), ...pointsOf('dynamics', of('channel', 'bus', 'main'))]),
    bank(8, pointsOf('level', of('dca'))),
    bank(
      4,
      times(RTA_BINS, (number) => ({ bin: number - 1 })),
      'rta',
    ),
  ];
}
