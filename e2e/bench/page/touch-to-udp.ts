import { setTimeout as sleep } from 'node:timers/promises';
import type { Benchmark } from '../result.ts';
import { median, percentile, rounded, spread } from '../stats.ts';
import { faderOf, ROOTS } from './channels.ts';
import { boxesOf } from './proof.ts';
import { MIXER_PARTS, onStage, openMixer } from './stage.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const GESTURES = 8;
const MOVES = 8;

// One clock times both ends, so the figure includes the way into Chromium and its wait for a frame.
export const touchToUdp: Benchmark = () =>
  onStage(
    async (stage) => {
      const page = await openMixer(stage);
      const session = await page.context().newCDPSession(page);
      const [box] = await boxesOf(page, MIXER_PARTS.faders);
      const touch = (type, offset?: number): Promise<unknown> =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: offset === undefined ? [] : [{ x: box.x + box.width / 2, y: box.y + 250 + offset }],
        });
      let onWrite: ((at: number) => void) | undefined;
      let written: unknown;
      stage.tap.toDesk = ({ address, args }, pass) => {
        // A write that is sent again is no answer to a new move.
        if (address === faderOf(ROOTS[0]) && args.length > 0 && args[0] !== written) {
          written = args[0];
          onWrite?.(performance.now());
        }
        pass();
      };
      await page.evaluate(() =>
        addEventListener(
          'pointermove',
          () => (window.movedAt = performance.timeOrigin + performance.now()),
          true,
        ),
      );
      const fromHandler: number[] = [];
      async function timeMove(offset: number): Promise<number> {
        // Any moment of a frame is as likely as another.
        await sleep(17 + Math.random() * 17);
        const arrival = new Promise<number>((resolve) => (onWrite = resolve));
        const start = performance.now();
        await touch('touchMove', offset);
        const at = await Promise.race([arrival, sleep(2000, undefined, { ref: false })]);
        if (at === undefined) throw new Error('A move never reached the desk.');
        fromHandler.push(performance.timeOrigin + at - (await page.evaluate(() => window.movedAt)));
        return at - start;
      }

      const rounds: { first: number[]; all: number[] }[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        const times = { first: [], all: [] };
        for (let gesture = 0; gesture < GESTURES; gesture++) {
          await touch('touchStart', 0);
          for (let move = 0; move < MOVES; move++)
            times.all.push(await timeMove((gesture % 2 ? -1 : 1) * (20 + move * 12)));
          times.first.push(times.all.at(-MOVES));
          await touch('touchEnd');
        }
        rounds.push(times);
      }
      const slowest = rounds.map(({ all }) => percentile(all, 0.95));
      const middles = (kind: 'first' | 'all'): string =>
        spread(
          rounds.map((round) => median(round[kind])),
          'ms',
        );
      return [
        {
          work: 'Touch to UDP datagram, 32 strips with meters',
          figure: `95th percentile ${spread(slowest, 'ms')}; median ${middles('all')}; a gesture’s first move ${middles('first')}. From the page’s event on: 95th percentile ${rounded(percentile(fromHandler, 0.95))} ms, median ${rounded(median(fromHandler))} ms`,
          baseline: 'One frame, 16.7 ms',
          target: '95th percentile under 16 ms',
          met: median(slowest) < 16,
        },
      ];
    },
    { tapped: true },
  );
