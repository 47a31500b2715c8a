import type { Family, Strip } from './family.ts';
import { SILENCE } from './laws.ts';
import type { StripReading } from './meters.ts';
import { readingsOf } from './readings.ts';
import type { Read } from './spec.ts';
import { compressorOf, mixedGain } from './transfer.ts';

/** The levels into and out of a gate or compressor, in dBFS, as far as the strip's one level meter tells them. */
export function workingPoint(
  family: Family,
  strip: Strip,
  block: 'gate' | 'dyn',
  { level, right, gate, dynamics }: StripReading,
  read: Read,
): { input: number; output: number } | undefined {
  if (level === undefined) return undefined;
  if (block === 'gate') return gate === undefined ? undefined : { input: level, output: level + gate };

  const compressor = compressorOf(family, strip.root, read);
  if (!compressor || dynamics === undefined) return undefined;
  const gain = read(`${strip.root}/dyn/on`) ? mixedGain(dynamics + compressor.makeUp, compressor.mix) : 0;
  // A channel is metered ahead of its gate.
  if (strip.kind === 'channel') return { input: level + (gate ?? 0), output: level + (gate ?? 0) + gain };

  // A mix is metered after its fader, so nothing can be told while that is shut.
  const fader = readingsOf(family, read).real(strip.fader);
  if (fader === undefined || fader === SILENCE || !read(strip.on)) return undefined;
  const output = Math.max(level, right ?? level) - fader;
  return { input: output - gain, output };
}
