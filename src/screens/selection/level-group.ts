import type { Family } from '../../desk/family.ts';
import { SILENCE, valueOfWire } from '../../desk/laws.ts';
import { loudestOf, shiftLevels, type Level } from '../../desk/level-shift.ts';
import { mirroredAddresses } from '../../desk/links.ts';
import type { Read } from '../../desk/spec.ts';
import type { Change } from '../../store/history.ts';

/** Levels that move together. Each move is counted from where they started, so rounding never adds up. */
export interface LevelGroup {
  readonly size: number;
  /** Whether it is of these addresses, and they are still where it left them. */
  holds(addresses: readonly string[]): boolean;
  /** These two give nothing when one level would pass the top, or all would fall silent. */
  by(db: number): Change[] | undefined;
  /** The move that takes the first level to `db`. */
  to(db: number): Change[] | undefined;
}

/** Half a fader step at the top of its travel. */
const SLACK_DB = 0.02;

/** Of a linked pair only the side that comes first is written. Undefined while a level is unread. */
export function levelGroup(family: Family, addresses: readonly string[], read: Read): LevelGroup | undefined {
  const levels: Level[] = [];
  const mirrored = new Set<string>();
  for (const address of addresses) {
    const [parameter, wire] = [family.parameters.get(address), read(address)];
    if (parameter?.spec.kind !== 'ranged' || typeof wire !== 'number') return undefined;
    if (mirrored.has(address)) continue;
    levels.push({ address, law: parameter.spec.law, wire });
    for (const twin of mirroredAddresses(family, parameter, read)) mirrored.add(twin);
  }
  const dbOf = ({ law, wire }: Level): number => valueOfWire(law, wire);
  const room = Math.min(...levels.map((level) => level.law.to - dbOf(level)));
  const start = levels.map(({ address, wire }): Change => [address, wire]);
  let placed = start;
  let shift = 0;

  function place(db: number): Change[] | undefined {
    if (db > room + SLACK_DB || loudestOf(levels) + db <= SILENCE) return undefined;
    const moved = new Map(shiftLevels(levels, db).map(({ address, to }) => [address, to]));
    shift = db;
    placed = start.map(([address, wire]) => [address, moved.get(address) ?? wire]);
    return placed.filter(([address, wire]) => read(address) !== wire);
  }

  return {
    size: addresses.length,
    holds: (now) =>
      now.join() === addresses.join() && placed.every(([address, wire]) => read(address) === wire),
    by: (db) => place(Number((shift + db).toFixed(6))),
    to: (db) => levels[0] && place(db - dbOf(levels[0])),
  };
}
