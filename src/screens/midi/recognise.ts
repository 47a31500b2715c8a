// Tells what kind of control was moved, from the messages of one port.
import type { Source } from '../../store/midi-mappings.ts';
import { keyOf, LSB_OFFSET, TOP, type MidiMessage } from './messages.ts';

/** Mackie Control sends note 104 on channel 1 while its first fader is touched, and so on for nine. */
const FIRST_TOUCH_NOTE = 104;
const TOUCH_FADERS = 9;
/** Less travel than this, of 127, is jitter or a knock. */
const LEAST_TRAVEL = 4;
/** The halves of a pair come closer together than a hand can work two controls. */
const PAIR_MS = 10;

function byControl(heard: readonly MidiMessage[]): MidiMessage[][] {
  const groups = new Map<string, MidiMessage[]>();
  for (const each of heard) groups.set(keyOf(each), [...(groups.get(keyOf(each)) ?? []), each]);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function hasTravelled(group: readonly MidiMessage[]): boolean {
  const values = group.map(({ type, value }) => (type === 'bend' ? value / 128 : value));
  return new Set(values).size >= 3 && Math.max(...values) - Math.min(...values) >= LEAST_TRAVEL;
}

function pairOrder(heard: readonly MidiMessage[], channel: number, msb: number): Source['kind'] | undefined {
  const halves = heard.filter(
    (each) => each.type === 'cc' && each.channel === channel && [msb, msb + LSB_OFFSET].includes(each.number),
  );
  const gaps = halves.flatMap(({ number, at }, index) => {
    const gapTo = (other?: MidiMessage): number =>
      other && other.number !== msb ? Math.abs(other.at - at) : Infinity;
    return number === msb ? [{ before: gapTo(halves[index - 1]), after: gapTo(halves[index + 1]) }] : [];
  });
  const paired = gaps.filter(({ before, after }) => Math.min(before, after) <= PAIR_MS);
  if (paired.length * 2 <= gaps.length) return undefined;
  const lean = paired.reduce((sum, { before, after }) => sum + Math.sign(before - after), 0);
  return lean >= 0 ? 'msbFirst' : 'lsbFirst';
}

export function recogniseFader(heard: readonly MidiMessage[]): Source | undefined {
  for (const group of byControl(heard)) {
    const [first] = group;
    if (!first || first.type === 'note' || !hasTravelled(group)) continue;
    const { type, channel, number } = first;
    if (type === 'bend') {
      const touch = FIRST_TOUCH_NOTE + channel;
      const touchKey = keyOf({ type: 'note', channel: 0, number: touch });
      const isTouched = channel < TOUCH_FADERS && heard.some((each) => keyOf(each) === touchKey);
      return { kind: 'bend', channel, number, ...(isTouched && { touch }) };
    }
    const msb = number % LSB_OFFSET;
    const order = number < 2 * LSB_OFFSET ? pairOrder(heard, channel, msb) : undefined;
    if (!order) return { kind: 'cc', channel, number };
    // An LSB alone travels far on mere jitter.
    if (number === msb) return { kind: order, channel, number };
  }
  return undefined;
}

export function recogniseButton(heard: readonly MidiMessage[]): Source | undefined {
  if (recogniseFader(heard) || heard.some(({ type }) => type === 'bend')) return undefined;
  const isPress = ({ type, value }: MidiMessage): boolean => (type === 'note' ? value > 0 : value === TOP);
  const press = byControl(heard)
    .filter((group) => group.every((each) => each.value === 0 || isPress(each)))
    .flat()
    .find(isPress);
  if (!press) return undefined;
  return { kind: press.type === 'note' ? 'note' : 'ccButton', channel: press.channel, number: press.number };
}
