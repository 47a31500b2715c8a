// What a gate or compressor does to a steady level. The desk's own curves are not published.
import type { Family } from './family.ts';
import { readingsOf } from './readings.ts';
import type { Read } from './spec.ts';

export interface Gate {
  /** The desk's token: `GATE`, `DUCK`, or `EXP` and a ratio. */
  readonly mode: string;
  readonly threshold: number;
  readonly range: number;
}

export interface Compressor {
  readonly expands: boolean;
  readonly threshold: number;
  readonly ratio: number;
  readonly knee: number;
  readonly makeUp: number;
  /** In per cent. */
  readonly mix: number;
}

/** The desk numbers its knees 0 to 5 without a unit. */
const DB_PER_KNEE = 2;

export function gateOutput({ mode, threshold, range }: Gate, input: number): number {
  if (mode === 'DUCK') return input > threshold ? input - range : input;
  if (input >= threshold) return input;
  const wanted = mode === 'GATE' ? range : (threshold - input) * (Number(mode.slice('EXP'.length)) - 1);
  return input - Math.min(range, wanted);
}

/** The gain in dB once `mix` per cent of the processed signal is blended with the dry one. */
export const mixedGain = (wet: number, mix: number): number =>
  mix === 100 ? wet : 20 * Math.log10(1 + (mix / 100) * (10 ** (wet / 20) - 1));

export function compressorOutput(compressor: Compressor, input: number): number {
  const { expands, threshold, ratio, knee, makeUp, mix } = compressor;
  const half = (knee * DB_PER_KNEE) / 2;
  const beyond = expands ? threshold - input : input - threshold;
  const softened = beyond <= -half ? 0 : beyond >= half ? beyond : (beyond + half) ** 2 / (4 * half);
  const wet = makeUp - softened * (expands ? ratio - 1 : 1 - 1 / ratio);
  return input + mixedGain(wet, mix);
}

const whole = <T extends object>(parts: { [Key in keyof T]: T[Key] | undefined }): T | undefined =>
  Object.values(parts).includes(undefined) ? undefined : (parts as T);

/** Undefined until all of it has been read. */
export function gateOf(family: Family, root: string, read: Read): Gate | undefined {
  const { real, token } = readingsOf(family, read);
  return whole<Gate>({
    mode: token(`${root}/gate/mode`),
    threshold: real(`${root}/gate/thr`),
    range: real(`${root}/gate/range`),
  });
}

/** Undefined until all of it has been read. */
export function compressorOf(family: Family, root: string, read: Read): Compressor | undefined {
  const { real, token } = readingsOf(family, read);
  const [mode, ratio] = [token(`${root}/dyn/mode`), token(`${root}/dyn/ratio`)];
  return whole<Compressor>({
    expands: mode === undefined ? undefined : mode === 'EXP',
    threshold: real(`${root}/dyn/thr`),
    ratio: ratio === undefined ? undefined : Number(ratio),
    knee: real(`${root}/dyn/knee`),
    makeUp: real(`${root}/dyn/mgain`),
    mix: real(`${root}/dyn/mix`),
  });
}
