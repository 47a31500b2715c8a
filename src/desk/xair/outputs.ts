// The way from a mix to a socket, and to the monitor.
import { MAIN_TAPS, monitorNode } from '../monitor.ts';
import { outputTaps } from '../output-taps.ts';
import { choice, type OptionRow } from '../spec.ts';
import { leafByLeaf, node, times, twoDigits, type RootRow } from '../table.ts';
import { USB_CHANNELS, USB_PAIRS } from './inputs.ts';

const sides = (token: string, label: string): OptionRow[] =>
  ['L', 'R'].map((side) => [token + side, label + side]);
const BUSES = times(6, (bus): OptionRow => [`Bus${bus}`, `Bus ${bus}`]);
const STRIPS = [
  ...times(16, (channel): OptionRow => [`Ch${twoDigits(channel)}`, `Ch ${channel}`]),
  ...sides('Aux', 'Aux '),
  ...times(4, (slot) => sides(`Fx${slot}`, `FX ${slot}`)).flat(),
  ...BUSES,
  ...times(4, (send): OptionRow => [`Send${send}`, `FX send ${send}`]),
  ...sides('', 'Main '),
];
const TAPS = outputTaps(
  [
    ['AIN', 'Analogue'],
    ['IN', 'Input'],
  ],
  'PREEQ',
  'POSTEQ',
);

function outputs(path: string, name: string, count: number, first: number, initialTap: number): RootRow[] {
  const source = choice('source', path === 'usb' ? STRIPS : [...STRIPS, ...USB_CHANNELS]);
  const pos = choice('tap', TAPS, initialTap);
  return times(count, (number) => ({
    root: `/routing/${path}/${twoDigits(number)}`,
    label: `${name} ${number}`,
    nodes: [node('', '', { src: { ...source, initial: first + number - 1 }, pos })],
  }));
}

export const outputRows = (): RootRow[] => [
  ...['Main out', 'Phones'].map((label, index) => ({
    root: `/routing/main/0${index + 1}`,
    label,
    nodes: [
      node('', '', { src: choice('source', [['LR', 'Main LR'], ['MON', 'Monitor'], ...USB_PAIRS], index) }),
    ],
  })),
  ...outputs('aux', 'Aux out', 6, 26, 10),
  ...outputs('p16', 'P16', 16, 0, 3),
  ...outputs('usb', 'USB send', 18, 0, 0),
];

// Sources disagree on the fields of this node's text.
export const soloNode = leafByLeaf(
  monitorNode([
    ...MAIN_TAPS,
    ['AUX', 'Aux'],
    ...USB_PAIRS.slice(-1),
    ...BUSES,
    ...[1, 3, 5].map((bus): OptionRow => [`Bus${bus}${bus + 1}`, `Bus ${bus}-${bus + 1}`]),
  ]),
);
