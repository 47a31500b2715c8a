export const FLOOR_DB = -60;
export const AMBER_DB = -18;
export const RED_DB = -6;
export const TICKS_DB = [-50, -40, -30, -24, AMBER_DB, -12, RED_DB];

/** Where a level in dBFS lies along a meter, 0 to 1. The top, where gain is set, gets more room. */
export const positionOf = (decibels: number): number =>
  decibels > FLOOR_DB ? (1 - Math.min(0, decibels) / FLOOR_DB) ** 1.5 : 0;

/** The reduction that fills a bar, in dB. */
export const DEEPEST_DB = { gate: 60, dynamics: 24 };
export type Reducer = keyof typeof DEEPEST_DB;

export const depthOf = (reducer: Reducer, decibels: number): number =>
  decibels < 0 ? Math.min(1, -decibels / DEEPEST_DB[reducer]) : 0;
