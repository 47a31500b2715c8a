import { position } from '../blocks.ts';
import type { Strip, StripKind } from '../family.ts';
import { pointsOf, rtaAt, unusedPoints, type MeterBank } from '../meters.ts';
import { numberedChoice } from '../spec.ts';
import { leafByLeaf, node, stripsOfKind, times, type RootRow } from '../table.ts';

const RTA_BINS = 100;
const SOURCES_BEFORE_STRIPS = ['None', 'Monitor'];

export const rta = rtaAt(
  '/-prefs/rta',
  SOURCES_BEFORE_STRIPS.length,
  times(RTA_BINS, (number) => 10_000 * 2 ** ((number - 91) / 10)),
);

export function rtaRow(strips: readonly Strip[]): RootRow {
  const heard = strips.filter(({ id }) => id !== undefined).map(({ label }) => label);
  const source = numberedChoice('source', [...SOURCES_BEFORE_STRIPS, ...heard], 1);
  return {
    root: '/-prefs/rta',
    label: 'RTA',
    nodes: [leafByLeaf(node('', '', { source, pos: position(0) }))],
  };
}

export function meterBanks(strips: readonly Strip[]): MeterBank[] {
  const of = (...kinds: StripKind[]): string[] => stripsOfKind(strips, kinds).map(({ root }) => root);
  // The last argument is the time factor: 1 is every 50 ms.
  const args = [0, 0, 1];
  const levels = (number: number, points: MeterBank['points']): MeterBank => ({
    address: `/meters/${number}`,
    topic: 'strips',
    args,
    format: 'linear',
    count: points.length,
    points,
  });
  const channels = of('channel');
  return [
    levels(0, [...unusedPoints(32), ...pointsOf('level', of('aux', 'return')), ...unusedPoints(22)]),
    levels(1, [
      ...pointsOf('level', channels),
      ...pointsOf('gate', channels),
      ...pointsOf('dynamics', channels),
    ]),
    levels(2, [
      ...pointsOf('level', of('bus', 'matrix', 'main')),
      ...pointsOf('right', of('main')),
      ...pointsOf('level', of('mono')),
      ...pointsOf('dynamics', of('bus', 'matrix', 'main', 'mono')),
    ]),
    // The only bank with DCAs, which a second argument of 0 selects.
    levels(5, [...unusedPoints(16), ...pointsOf('level', of('dca')), ...unusedPoints(3)]),
    {
      address: '/meters/15',
      topic: 'rta',
      args,
      format: 'decibels',
      count: RTA_BINS / 2,
      points: times(RTA_BINS, (number) => ({ bin: number - 1 })),
    },
  ];
}
