/** Curves are drawn in a square of this side, which is stretched over the graph. */
const SIDE = 1000;
export const VIEW_BOX = `0 0 ${SIDE} ${SIDE}`;

/** From 0 to 1, rightwards and upwards. */
export type Point = readonly [x: number, y: number];

// Far enough out of sight to keep a steep slope true, and finite.
const down = (y: number): string => (SIDE * (1 - Math.min(3, Math.max(-2, y)))).toFixed(1);

export const linePath = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${(x * SIDE).toFixed(1)} ${down(y)}`).join('L')}`;

/** The area between a line that spans the graph and a level. */
export const areaPath = (line: string, level: number): string => `${line}V${down(level)}H0Z`;
