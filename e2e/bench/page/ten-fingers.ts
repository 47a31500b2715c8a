import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import type { Benchmark } from '../result.ts';
import { median, spread } from '../stats.ts';
import { boxesOf, readoutsOf } from './proof.ts';
import { MIXER_PARTS, online, onStage, openMixer } from './stage.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const FRAME_MS = 1000 / 60;
const MEASURED_MS = 4000;

/** Runs in the page. A gap of three frames' time counts as two late frames. */
function watchFrames({ ms, frameMs }): Promise<{ late: number; longTasks: number; longest: number }> {
  const tasks: number[] = [];
  const observer = new PerformanceObserver((list) =>
    tasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  const times: number[] = [];
  return new Promise((resolve) => {
    requestAnimationFrame(function onFrame(now) {
      times.push(now);
      if (now - times[0] < ms) return void requestAnimationFrame(onFrame);
      observer.disconnect();
      const due = Math.round((now - times[0]) / frameMs);
      const late = (100 * Math.max(0, due - (times.length - 1))) / due;
      resolve({ late, longTasks: tasks.length, longest: Math.max(0, ...tasks) });
    });
  });
}

/** Ten fingers ride every other fader, reporting up to 60 times a second, for as long as `meanwhile` takes. */
async function withTenFingers<T>(
  page: Page,
  meanwhile: () => Promise<T>,
): Promise<T & { reports: number; isWhole: boolean }> {
  const session = await page.context().newCDPSession(page);
  const boxes = (await boxesOf(page, MIXER_PARTS.faders)).filter((_, at) => at < 20 && at % 2 === 0);
  const start = performance.now();
  const touch = (type: 'touchStart' | 'touchMove'): Promise<unknown> => {
    const offset = type === 'touchStart' ? 0 : 50 - 50 * Math.cos((performance.now() - start) / 200);
    const touchPoints = boxes.map(({ x, y, width }, id) => ({ id, x: x + width / 2, y: y + 150 + offset }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
  await touch('touchStart');
  const moves: Promise<unknown>[] = [];
  let unanswered = 0;
  // A touch screen reports where fingers are now. Debugger events would queue without end behind a slow page.
  const timer = setInterval(() => {
    if (unanswered >= 3) return;
    unanswered++;
    moves.push(touch('touchMove').then(() => unanswered--));
  }, FRAME_MS);
  try {
    await sleep(1000);
    const [since, sent] = [performance.now(), moves.length];
    const result = await meanwhile();
    const reports = ((moves.length - sent) * 1000) / (performance.now() - since);
    const dragged = await page.locator('[data-state="dragging"]').count();
    return { ...result, reports, isWhole: dragged === boxes.length };
  } finally {
    clearInterval(timer);
    await Promise.all(moves);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
}

export const tenFingers: Benchmark = () =>
  onStage(async (stage) => {
    const page = await openMixer(stage);
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const watch = (): ReturnType<typeof watchFrames> =>
      page.evaluate(watchFrames, { ms: MEASURED_MS, frameMs: FRAME_MS });
    const [untouched, tried] = [[await watch()], []];
    for (let round = 0; round < ROUNDS; round++) {
      await online(page);
      tried.push(
        await withTenFingers(page, async () => {
          const before = await readoutsOf(page, MIXER_PARTS);
          const frames = await watch();
          return { ...frames, hasMoved: String(before) !== String(await readoutsOf(page, MIXER_PARTS)) };
        }),
      );
    }
    untouched.push(await watch());
    // A page that stalls for 2 s locks and ends its drags. Its idle frames after that must not count as on time.
    const rounds = tried.filter(({ isWhole, hasMoved }) => isWhole && hasMoved);
    const broken = `${tried.length - rounds.length} of ${tried.length} rounds lost their drags`;
    if (rounds.length === 0) throw new Error(`${broken}: the page stalled, or the fingers missed.`);
    const lateOf = (all: typeof untouched): number[] => all.map(({ late }) => late);
    const reports = rounds.map((round) => round.reports);
    const longTasks = rounds.reduce((total, round) => total + round.longTasks, 0);
    const longest =
      longTasks > 0 ? `, the longest ${Math.max(...rounds.map((round) => round.longest))} ms` : '';
    return [
      {
        work: 'Ten fingers on 32 strips with meters, CPU throttled 4 ×',
        figure: `${spread(lateOf(rounds), '%')} of frames late; ${longTasks} tasks over 50 ms${longest}; fingers reported ${spread(reports, 'times a second')}; ${broken}`,
        baseline: `60 frames a second. Untouched: ${spread(lateOf(untouched), '%')} late`,
        target: 'under 1 % late, no task over 50 ms',
        met:
          median(lateOf(rounds)) < 1 &&
          longTasks === 0 &&
          median(reports) >= 55 &&
          rounds.length === tried.length,
      },
    ];
  });
