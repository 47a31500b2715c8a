import { SILENCE } from './laws.ts';
import { loudestOf, shiftLevels, type Level, type LevelMove } from './level-shift.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

/** The smallest whole number of dB that moves a send at its coarsest, where steps are 3 dB apart. */
export const PRESS_DB = 2;
/** Unity. The 10 dB above it are left to a deliberate move of the fader. */
export const CEILING_DB = 0;
const QUIETEST_DB = -60;

/** The sends of one mix. */
export interface Balance {
  readonly mine: readonly Level[];
  readonly others: readonly Level[];
}

export interface Press {
  readonly moved: keyof Balance;
  readonly moves: readonly LevelMove[];
}

const SILENT = 'Your channels are off or fully down in this mix. Bring one up with its fader first.';

export function moreMe({ mine, others }: Balance): Parsed<Press> {
  if (loudestOf(mine) === SILENCE) return refuse(SILENT);
  const raised = shiftLevels(mine, PRESS_DB, CEILING_DB);
  if (raised.length > 0) return accept({ moved: 'mine', moves: raised });
  if (loudestOf(others) <= QUIETEST_DB) return refuse('Everything else is already as low as it goes.');
  return accept({ moved: 'others', moves: shiftLevels(others, -PRESS_DB) });
}

/**
 * Takes back the latest of the `earlier` presses of "more me" whose levels still stand, or else lowers my channels.
 * So the others never come up further than they were taken down.
 */
export function lessMe(balance: Balance, earlier: readonly Press[]): Parsed<Press> {
  const stands = ({ moved, moves }: Press): boolean =>
    moves.every(({ address, to }) =>
      balance[moved].some((each) => each.address === address && each.wire === to),
    );
  const last = [...earlier].reverse().find(stands);
  if (last) {
    const moves = last.moves.map(({ address, from, to }) => ({ address, from: to, to: from }));
    return accept({ moved: last.moved, moves });
  }
  const loudest = loudestOf(balance.mine);
  if (loudest === SILENCE) return refuse(SILENT);
  if (loudest <= QUIETEST_DB) return refuse('Your channels are already as low as they go.');
  return accept({ moved: 'mine', moves: shiftLevels(balance.mine, -PRESS_DB) });
}
