import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Benchmark, Result } from '../result.ts';
import { interleaved, median, rounded, spread } from '../stats.ts';
import { BASELINE_PARTS, buildBaseline } from './baseline.ts';
import { moveFaders } from './moving-faders.ts';
import { busyPerSecond, type Busy } from './processor.ts';
import { boxesOf, proveAlive } from './proof.ts';
import { MIXER_PARTS, onStage, openMixer, type Parts, type Stage } from './stage.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const MEASURED_MS = 2500;
const LOADS = { meters: '32 strips, meters at 20 Hz', faders: 'with all 32 faders moving too' };

async function measure(stage: Stage, page: Page, parts: Parts, name: string): Promise<Record<string, Busy>> {
  const meters = await busyPerSecond(page, MEASURED_MS);
  const stop = moveFaders(stage.deskPort);
  try {
    await sleep(1500);
    const faders = await busyPerSecond(page, MEASURED_MS);
    await proveAlive(page, parts, name);
    if (await page.getByText('Reading desk').count())
      throw new Error('The link broke: the machine is too busy.');
    return { meters, faders };
  } finally {
    stop();
    await page.close();
  }
}

function described(rounds: Busy[]): string {
  const each = (part: keyof Busy): number[] => rounds.map((round) => round[part]);
  const middle = (part: keyof Busy): string => `${part} ${rounded(median(each(part)))}`;
  const main = `${spread(each('main'), 'ms/s')}: ${(['script', 'style', 'layout'] as const).map(middle).join(', ')}`;
  return `${main}; ${middle('worker')}; ${middle('all').replace('all', 'all processes')}`;
}

export const mainThread: Benchmark = () =>
  onStage(async (stage) => {
    const sample = await openMixer(stage);
    const openBaseline = await buildBaseline((await boxesOf(sample, MIXER_PARTS.faders))[0]);
    await sample.close();
    const figures = await interleaved(ROUNDS, {
      ours: async () => measure(stage, await openMixer(stage), MIXER_PARTS, 'faderwire'),
      aux: async () => measure(stage, await openBaseline(stage), BASELINE_PARTS, 'aux-widgets'),
    });
    return Object.entries(LOADS).map(([load, words]): Result => {
      const [ours, aux] = [figures.ours, figures.aux].map((rounds) => rounds.map((round) => round[load]));
      const ratios = ours.map(({ main }, round) => main / aux[round].main);
      return {
        work: `Main thread, ${words}`,
        figure: `${spread(ratios, '×')}. ${described(ours)}`,
        baseline: `AUX widgets: ${described(aux)}`,
        target: 'at most 0.5 ×',
        met: median(ratios) <= 0.5,
      };
    });
  });
