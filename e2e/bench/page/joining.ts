import { gunzipSync } from 'node:zlib';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { meterAddress } from '../../../src/wire/meter-messages.ts';
import type { Benchmark } from '../result.ts';
import { median, rounded, spread } from '../stats.ts';
import { newPage, online, onStage, type Stage } from './stage.ts';

const ROUNDS = 7;
const TABLET = { width: 1180, height: 820 };

/** Runs in the page: from the socket's opening until a frame with 17 live faders has been drawn. */
function timeJoining(meters: string): void {
  let openedAt = NaN;
  let bytes = 0;
  window.WebSocket = class extends WebSocket {
    constructor(url: string) {
      super(url);
      this.addEventListener('open', () => (openedAt = performance.now()));
      this.addEventListener('message', ({ data }) => {
        if (!new TextDecoder().decode(data.slice(0, 32)).startsWith(meters)) bytes += data.byteLength;
      });
    }
  };
  window.joined = new Promise((resolve) => {
    requestAnimationFrame(function look() {
      if (document.querySelectorAll('[data-level] input:enabled').length < 17) requestAnimationFrame(look);
      else
        setTimeout(() => resolve({ ms: performance.now() - openedAt, sinceStart: performance.now(), bytes }));
    });
  });
}

/** The size of a script as the relay sends it. */
async function gzippedBytes(url: string): Promise<number> {
  const body = await new Promise<Buffer>((resolve, reject) =>
    get(url, { headers: { 'Accept-Encoding': 'gzip' } }, (response) => resolve(buffer(response))).on(
      'error',
      reject,
    ),
  );
  // Throws unless it really came gzipped.
  gunzipSync(body);
  return body.length;
}

async function firstLoad(stage: Stage): Promise<{ shown: number; touched: number }> {
  const page = await newPage(stage, { viewport: TABLET });
  const scripts = new Set<string>();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  async function total(): Promise<number> {
    await page.waitForTimeout(1500);
    return (await Promise.all([...scripts].map(gzippedBytes))).reduce((a, b) => a + b);
  }
  await page.goto(stage.url);
  await online(page);
  const shown = await total();
  if (![...scripts].some((url) => url.includes('worker')))
    throw new Error('The meters’ worker was not counted.');
  await page.mouse.move(300, 300);
  const touched = await total();
  await page.close();
  return { shown, touched };
}

export const joining: Benchmark = () =>
  onStage(async (stage) => {
    const rounds: { ms: number; sinceStart: number; bytes: number }[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const page = await newPage(stage, { viewport: TABLET });
      await page.addInitScript(timeJoining, meterAddress('strips'));
      await page.goto(stage.url);
      rounds.push(await page.evaluate(() => window.joined));
      await page.close();
    }
    const [times, sizes] = [rounds.map(({ ms }) => ms), rounds.map(({ bytes }) => bytes / 1000)];
    const { shown, touched } = await firstLoad(stage);
    return [
      {
        work: 'Joining a synced relay: socket open to a drawn, usable mixer, with nothing cached',
        figure: `${spread(times, 'ms')}, ${spread(sizes, 'kB')}; ${spread(
          rounds.map(({ sinceStart }) => sinceStart),
          'ms',
        )} from the start of navigation`,
        baseline: 'The cold sync row',
        target: 'under 200 ms and 64 kB',
        met: median(times) < 200 && median(sizes) < 64,
      },
      {
        work: 'First load: gzipped JavaScript for the mixer, its worker included',
        figure: `${rounded(shown / 1000)} kB; the first touch fetches ${rounded((touched - shown) / 1000)} kB of strip pages in the background`,
        target: 'at most 150 kB',
        met: shown <= 150_000,
      },
    ];
  });
