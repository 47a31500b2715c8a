import type { Result } from '../result.ts';
import { interleaved, median, percentile, rounded, spread } from '../stats.ts';
import { playToCrowd, type CrowdFigures } from './crowd.ts';

const [ROUNDS, SECONDS, FEW, MANY] = [3, 4, 8, 80];
const TARGET_MS = 10;
const SAME_WITHIN = 0.05;

export default async function fanOut(): Promise<Result[]> {
  const rounds = await interleaved(ROUNDS, {
    few: () => playToCrowd(FEW, SECONDS),
    many: () => playToCrowd(MANY, SECONDS),
  });
  const slowest = ({ delays }: CrowdFigures): number => percentile(delays, 0.99);

  function growth(
    work: string,
    figureOf: (round: CrowdFigures) => number,
    unit: string,
    [target, isMet] = [`At most ${MANY / FEW} x`, (ratio: number) => ratio <= MANY / FEW],
  ): Result {
    const [few, many] = [rounds.few.map(figureOf), rounds.many.map(figureOf)];
    const ratio = median(many) / median(few);
    return {
      work: `${work}, ${MANY} clients`,
      figure: `${spread(many, unit)}, ${rounded(ratio)} x`,
      baseline: `${FEW} clients: ${spread(few, unit)}`,
      target,
      met: isMet(ratio),
    };
  }

  return [
    {
      work: `Desk change to the last of ${FEW} clients, meters on, 99th percentile`,
      figure: spread(rounds.few.map(slowest), 'ms'),
      baseline: `${MANY} clients: ${spread(rounds.many.map(slowest), 'ms')}`,
      target: `Under ${TARGET_MS} ms`,
      met: median(rounds.few.map(slowest)) < TARGET_MS,
    },
    growth('Relay processor time', ({ cpuMsPerSecond }) => cpuMsPerSecond, 'ms/s'),
    growth('Relay memory', ({ residentMegabytes }) => residentMegabytes, 'MB'),
    growth('Datagrams to the desk', ({ datagramsPerSecond }) => datagramsPerSecond, 'a second', [
      `The same, within ${SAME_WITHIN * 100} %`,
      (ratio) => Math.abs(ratio - 1) <= SAME_WITHIN,
    ]),
  ];
}
