/** One reading as the eye gets it, in dB. */
export interface Needle {
  /** As measured. */
  raw: number;
  /** Rises at once and falls slowly. */
  level: number;
  peak: number;
  clipped: boolean;
}

export interface Ballistics {
  /** Takes a frame of dB values, NaN where there is none. No frame blanks every needle. */
  take(frame: Float32Array | undefined, now: number): void;
  needle(index: number | undefined): Needle;
}

const FALL_DB_PER_MS = 0.03;
const PEAK_HOLD_MS = 1500;
const CLIP_HOLD_MS = 3000;
const BLANK: Needle = { raw: NaN, level: -Infinity, peak: -Infinity, clipped: false };

export function createBallistics(): Ballistics {
  let needles: (Needle & { peakAt: number; clipAt: number })[] = [];
  let before = 0;
  return {
    take(frame, now) {
      const fall = (now - before) * FALL_DB_PER_MS;
      before = now;
      if (frame?.length !== needles.length) needles = [];
      frame?.forEach((raw, index) => {
        const needle = (needles[index] ??= { ...BLANK, peakAt: -Infinity, clipAt: -Infinity });
        if (Number.isNaN(raw)) return void Object.assign(needle, BLANK);
        needle.raw = raw;
        needle.level = Math.max(raw, needle.level - fall);
        if (raw >= needle.peak) [needle.peak, needle.peakAt] = [raw, now];
        else if (now - needle.peakAt > PEAK_HOLD_MS) needle.peak = Math.max(needle.level, needle.peak - fall);
        if (raw >= 0) needle.clipAt = now;
        needle.clipped = now - needle.clipAt < CLIP_HOLD_MS;
      });
    },
    needle: (index) => needles[index ?? -1] ?? BLANK,
  };
}
