import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_CHROMIUM } from './.ci/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  testIgnore: '**/e2e/bench/**',
  globalSetup: './.ci/ready.js',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    browserName: 'chromium',
    hasTouch: true,
    serviceWorkers: 'block',
    viewport: { width: 1180, height: 820 },
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: [...QUIET_CHROMIUM, '--disable-gpu'] },
  },
});
