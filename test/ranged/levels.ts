import { createRanged } from '../../src/ranged/index.ts';

export const levelScale = [0, 0.0625, 0.25, 0.5, 1, -90, -60, -30, -10, 10];

const law = createRanged({ min: -90, max: 10, scale: levelScale });

export const levelPoints = (count: number) =>
  Array.from({ length: count }, (_, i) => law.coefToValue(i / (count - 1)));

export const levelRange = (count: number) =>
  createRanged({ min: -90, max: 10, scale: levelScale, step: 1, snap: levelPoints(count) });
