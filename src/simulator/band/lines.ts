// The scene text that both families share.
import type { Input } from './inputs.ts';

export const onOff = (on: unknown): string => (on ? 'ON' : 'OFF');
export const mask = (group: number | undefined, bits: number): string =>
  `%${(group ? 1 << (group - 1) : 0).toString(2).padStart(bits, '0')}`;
export const under = (root: string, lines: readonly string[]): string[] =>
  lines.map((line) => `${root}/${line}`);

/** An input's EQ, gate and compressor. */
export const processing = ({ eq, gate, compressor }: Input): string[] => [
  'eq ON',
  ...eq.split(', ').map((band, index) => `eq/${index + 1} ${band}`),
  ...(gate ? [`gate ON GATE ${gate} 30 1 50 250`] : []),
  ...(compressor ? [`dyn ON COMP RMS LOG ${compressor} 3.0 2 3 12 10 150`] : []),
];

export const EFFECT_TYPES = ['HALL', 'PLAT', 'DLY', 'CRS'];

/** The delay, at 120 beats a minute. */
export const DELAY_TIME = '/fx/3/par/02 500';

/** A wedge's graphic EQ, band by band. */
export const RUNG_OUT =
  '-12 -12 -10 -8 -6 -3 -1.5 0 0 -2 -4.5 -3 0 0 0 -1.5 0 0 0 0 -2 -6 -3.5 0 -1 -4 0 1 1.5 0 -2';
