import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { build } from 'vite';
import { newPage, type Parts, type Stage } from './stage.ts';

export const BASELINE_PARTS: Parts = {
  faders: '.aux-fader',
  caps: '.aux-fader .aux-handle',
  readouts: '.aux-fader input',
  meters: '.aux-levelmeter > .aux-bar',
};

/** Builds the AUX page in memory, with faders of this size, and gives the way to open it. */
export async function buildBaseline(size: {
  width: number;
  height: number;
}): Promise<(stage: Stage) => Promise<Page>> {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      lib: { entry: 'e2e/bench/page/baseline-page.ts', formats: ['iife'], name: 'baseline' },
    },
  });
  const layout = `
    body { margin: 0; overflow: hidden; background: #222 }
    .aux-root { display: flex; gap: 6px; padding: 260px 4px 0; box-sizing: border-box }
    .strip { position: relative; flex: none; width: ${size.width}px; height: ${size.height}px }
    .strip > .aux-fader { width: calc(100% - 6px); height: 100%; margin: 0 }
    .strip .aux-track, .strip .aux-handle { width: 24px !important; min-width: 0 !important }
    .strip .aux-fader > .aux-scale { width: 26px !important; min-width: 0 !important }
    .strip .aux-value, .strip input { width: 100%; min-width: 0; padding: 0; font-size: 11px !important }
    .strip > .aux-levelmeter { position: absolute; inset: 0 -4px 44px auto; width: 8px; height: auto; margin: 0 }
    .strip > .aux-levelmeter > * { width: 8px !important; min-width: 0 !important }`;
  return async (stage) => {
    // The relay takes sockets from its own origin only.
    const page = await newPage(stage, { bypassCSP: true });
    page.on('pageerror', (error) => console.error('The baseline page:', error));
    await page.goto(`${stage.url}/relay/ping`);
    await page.setContent('<!doctype html><body></body>');
    await page.addStyleTag({
      content: output.find(({ fileName }) => fileName.endsWith('.css')).source + layout,
    });
    await page.addScriptTag({ content: output[0].code });
    await sleep(1500);
    return page;
  };
}
