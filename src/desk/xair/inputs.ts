// The way from a socket to a strip.
import { micGain, phantom } from '../blocks.ts';
import type { Family } from '../family.ts';
import { linearLaw } from '../laws.ts';
import { ranged, type OptionRow } from '../spec.ts';
import { node, times, twoDigits, type RootRow } from '../table.ts';
import { gain } from '../units.ts';

/** A model's analogue inputs. */
export interface Sockets {
  readonly mics: number;
  readonly lines: number;
  /** Inputs 17 and 18, which share one headamp. */
  readonly hasAuxPair: boolean;
}

export const ANALOG_INPUTS: OptionRow[] = [
  ...times(16, (number): OptionRow => [`In${twoDigits(number)}`, `In ${number}`]),
  ['L', 'Aux L'],
  ['R', 'Aux R'],
  ['OFF', 'Off'],
];
export const USB_CHANNELS = times(18, (number): OptionRow => [`U${twoDigits(number)}`, `USB ${number}`]);
export const USB_PAIRS = times(9, (pair): OptionRow => {
  const [left, right] = [pair * 2 - 1, pair * 2];
  return [`U${twoDigits(left)}${twoDigits(right)}`, `USB ${left}-${right}`];
});

const FIRST_LINE_HEADAMP = 17;
const [AUX_LEFT, OFF] = [16, 18];
const headampRoot = (number: number): string => `/headamp/${twoDigits(number)}`;
const micNodes = [node('', '', { gain: micGain, phantom })];
const lineNodes = [node('', '', { gain: ranged('gain', linearLaw(-12, 20, 65), gain, 0) })];

export const headampRows = (): RootRow[] =>
  times(24, (number) => ({
    root: headampRoot(number),
    label: `Headamp ${twoDigits(number)}`,
    nodes: number < FIRST_LINE_HEADAMP ? micNodes : lineNodes,
  }));

export const inputsWith =
  ({ mics, lines, hasAuxPair }: Sockets): Family['inputOf'] =>
  ({ root, kind, number, stereo }, read) => {
    const [fromUsb, usb] = [read(`${root}/preamp/rtnsw`), read(`${root}/config/rtnsrc`)];
    if (fromUsb === undefined || typeof usb !== 'number') return undefined;
    if (fromUsb) return { source: (stereo ? USB_PAIRS : USB_CHANNELS)[usb]?.[1] ?? 'USB' };
    const idleTrim = `${root}/preamp/rtntrim`;
    if (kind === 'return') return { source: `FX ${number}`, idleTrim };
    const socket = kind === 'aux' ? AUX_LEFT : read(`${root}/config/insrc`);
    if (typeof socket !== 'number') return undefined;
    if (socket === OFF) return { source: 'Off', idleTrim };
    if (socket >= AUX_LEFT) {
      if (!hasAuxPair) return { source: 'USB playback' };
      return {
        source: stereo ? 'In 17-18' : `In ${socket + 1}`,
        headamp: headampRoot(FIRST_LINE_HEADAMP),
        idleTrim,
      };
    }
    const source = `In ${socket + 1}`;
    if (socket < mics) return { source, headamp: headampRoot(socket + 1), idleTrim };
    // Sources disagree on the line inputs of the smaller models. This reading can never switch 48 V onto a mic.
    if (socket < mics + lines)
      return { source, headamp: headampRoot(FIRST_LINE_HEADAMP + socket - mics), idleTrim };
    return { source: `${source}, which this model lacks`, idleTrim };
  };
