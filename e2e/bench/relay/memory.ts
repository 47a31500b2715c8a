import type { Result } from '../result.ts';
import { rounded } from '../stats.ts';
import { playToCrowd } from './crowd.ts';

// One long run rather than rounds, since a heap needs time to reach its working size.
const [CLIENTS, SECONDS, TARGET] = [8, 30, 120];

export default async function memory(): Promise<Result[]> {
  const { residentMegabytes } = await playToCrowd(CLIENTS, SECONDS);
  return [
    {
      work: `Relay memory with ${CLIENTS} clients, highest in ${SECONDS} s of meters and moving faders`,
      figure: `${rounded(residentMegabytes)} MB resident`,
      target: `At most ${TARGET} MB`,
      met: residentMegabytes <= TARGET,
    },
  ];
}
