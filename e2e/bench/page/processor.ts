import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';

/** Milliseconds of processor time. */
export interface Busy {
  readonly main: number;
  readonly script: number;
  readonly style: number;
  readonly layout: number;
  /** NaN except on Linux. */
  readonly worker: number;
  /** Every process of the browser, which includes compositing in software. */
  readonly all: number;
}

function workerMs(pid: number): number {
  if (process.platform !== 'linux') return NaN;
  const read = (thread: string, file: string): string =>
    readFileSync(`/proc/${pid}/task/${thread}/${file}`, 'utf8');
  return sum(
    readdirSync(`/proc/${pid}/task`).map((thread) => {
      try {
        return read(thread, 'comm').startsWith('DedicatedWorker')
          ? parseInt(read(thread, 'schedstat')) / 1e6
          : 0;
      } catch {
        // Pool threads come and go.
        return 0;
      }
    }),
  );
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** What each second costs, over `ms`. No other page may be open. */
export async function busyPerSecond(page: Page, ms: number): Promise<Busy> {
  const session = await page.context().newCDPSession(page);
  const browser = await page.context().browser().newBrowserCDPSession();
  // The thread's own clock leaves out the time that other programs had the core.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function sample(): Promise<Busy & { seconds: number }> {
    const { metrics } = await session.send('Performance.getMetrics');
    const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
    const metric = (wanted: string): number => metrics.find(({ name }) => name === wanted).value * 1000;
    return {
      seconds: metric('Timestamp') / 1000,
      main: metric('ThreadTime'),
      script: metric('ScriptDuration'),
      style: metric('RecalcStyleDuration'),
      layout: metric('LayoutDuration'),
      worker: sum(processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => workerMs(id))),
      all: sum(processInfo.map(({ cpuTime }) => cpuTime * 1000)),
    };
  }
  const before = await sample();
  await sleep(ms);
  const after = await sample();
  await Promise.all([session.detach(), browser.detach()]);
  const seconds = after.seconds - before.seconds;
  return Object.fromEntries(
    Object.keys(after).map((key) => [key, (after[key] - before[key]) / seconds]),
  ) as Busy;
}
