import { SILENCE, stepOfValue, valueOfStep, valueOfWire, wireOfStep, type Law } from './laws.ts';

/** A fader or a send, with its value on the wire. */
export interface Level {
  readonly address: string;
  readonly law: Law;
  readonly wire: number;
}

export interface LevelMove {
  readonly address: string;
  readonly from: number;
  readonly to: number;
}

/** The highest of these levels in dB; `SILENCE` when all are fully down. */
export const loudestOf = (levels: readonly Level[]): number =>
  Math.max(SILENCE, ...levels.map(({ law, wire }) => valueOfWire(law, wire)));

/**
 * Moves levels by the same number of dB, each to its nearest step. They all stop rising when the loudest reaches
 * `ceiling`, so their offsets hold. None leaves minus infinity, or falls into it, from where it could not return.
 */
export function shiftLevels(levels: readonly Level[], db: number, ceiling = Infinity): LevelMove[] {
  const open = levels.filter(({ wire }) => wire > 0);
  const room = Math.min(...open.map(({ law, wire }) => Math.min(ceiling, law.to) - valueOfWire(law, wire)));
  const shift = Math.min(db, Math.max(0, room));
  if (shift === 0) return [];
  return open.flatMap(({ address, law, wire }) => {
    const nearest = Math.max(1, stepOfValue(law, valueOfWire(law, wire) + shift));
    const overshoots = shift > 0 && valueOfStep(law, nearest) > ceiling;
    const to = wireOfStep(law, overshoots ? nearest - 1 : nearest);
    return to === wire ? [] : [{ address, from: wire, to }];
  });
}
