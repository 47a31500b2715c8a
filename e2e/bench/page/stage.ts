// What every browser row needs: Chromium, the built desk and relay, and the mixer with 32 strips in view.
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Browser, type BrowserContextOptions, type Page } from '@playwright/test';
import { findChromium, QUIET_CHROMIUM } from '../../../.ci/chromium.js';
import { openUdpTap } from '../../../test/support/udp-tap.ts';
import { startBuiltDesk, startBuiltRelay } from '../product.ts';
import { ROOTS } from './channels.ts';

export interface Stage {
  readonly browser: Browser;
  readonly url: string;
  readonly deskPort: number;
  /** Between relay and desk, if it was asked for. */
  readonly tap?: Awaited<ReturnType<typeof openUdpTap>>;
}

const VIEWPORT = { width: 2200, height: 820 };

export const newPage = ({ browser }: Stage, options: BrowserContextOptions = {}): Promise<Page> =>
  browser.newPage({ viewport: VIEWPORT, hasTouch: true, serviceWorkers: 'block', ...options });

export const online = (page: Page): Promise<void> =>
  page.getByRole('status', { name: 'Link' }).getByText('Online').waitFor();

export async function onStage<T>(work: (stage: Stage) => Promise<T>, { tapped = false } = {}): Promise<T> {
  const desk = await startBuiltDesk();
  const tap = tapped ? await openUdpTap(desk.port) : undefined;
  const relay = await startBuiltRelay((tap ?? desk).port);
  const args = [...QUIET_CHROMIUM, '--disable-gpu'];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  try {
    const stage = { browser, tap, url: `http://127.0.0.1:${relay.port}`, deskPort: desk.port };
    const first = await newPage(stage);
    await first.goto(stage.url);
    await online(first);
    await first.close();
    return await work(stage);
  } finally {
    await browser.close();
    await relay.stop();
    tap?.close();
    await desk.stop();
  }
}

export async function openMixer(stage: Stage): Promise<Page> {
  const page = await newPage(stage);
  const layers = [{ id: 'all', name: 'All', entries: ROOTS.map((strip) => ({ strip })) }];
  await page.addInitScript(
    (text) => localStorage.setItem('faderwire.layers', text),
    JSON.stringify({ version: 1, layers }),
  );
  await page.goto(`${stage.url}/#/bank/all`);
  await online(page);
  await sleep(1000);
  return page;
}

/** Selectors for the parts of a page's 32 strips. */
export interface Parts {
  readonly faders: string;
  readonly caps: string;
  readonly readouts: string;
  readonly meters: string;
}

const LEVEL = '[data-strip^="/ch/"] [data-level]';
export const MIXER_PARTS: Parts = {
  faders: `${LEVEL} > div`,
  caps: `${LEVEL} [style*="translateY"]`,
  readouts: `${LEVEL} button`,
  meters: `${LEVEL} [data-meter]`,
};
