// Renders public/icon.svg to the PNG files that home screens need: node .ci/icons.js
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium, QUIET_CHROMIUM } from './chromium.js';
import { root } from './shell.js';

// Systems cut their own shape out of the last two, so those are filled to the edges.
const ICONS = [
  { name: 'icon-192', size: 192 },
  { name: 'icon-512', size: 512 },
  { name: 'icon-maskable', size: 512, fill: '#141518', scale: 0.85 },
  { name: 'apple-touch-icon', size: 180, fill: '#141518' },
];

const svg = readFileSync(path.join(root, 'public/icon.svg'), 'utf8');
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM });
const page = await browser.newPage();
for (const { name, size, fill = 'none', scale = 1 } of ICONS) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(
    `<style>body{margin:0;background:${fill}}svg{display:block;scale:${scale}}</style>${svg}`,
  );
  await page.screenshot({ path: path.join(root, `public/${name}.png`), omitBackground: true });
}
await browser.close();
