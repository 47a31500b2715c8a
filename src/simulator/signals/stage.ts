import { twoDigits } from '../../desk/table.ts';
import { BAND, recordSide, type Player } from './players.ts';

/** What is plugged in where. */
export interface Stage {
  /** By the name that `Family.inputOf` gives a source. */
  readonly players: ReadonlyMap<string, Player>;
  /** The root of the mix that feeds an effect, by the root of its return. */
  readonly effects: ReadonlyMap<string, string>;
}

/** The band on the local sockets, its multitrack on the card, a record on USB, and effects on buses 13 to 16. */
export const x32Stage = (): Stage => ({
  players: new Map([
    ...['Local', 'Card'].flatMap((group) =>
      BAND.map((player, index) => [`${group} ${index + 1}`, player] as const),
    ),
    ['USB L', recordSide(0)],
    ['USB R', recordSide(1)],
  ]),
  effects: new Map(
    Array.from({ length: 8 }, (_, side) => [`/fxrtn/${twoDigits(side + 1)}`, `/bus/${13 + (side >> 1)}`]),
  ),
});
