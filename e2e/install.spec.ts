import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { hasCertutil } from '../.ci/chromium.js';
import config from '../playwright.config.ts';
import { expect, expectLink, startShow, test as base, typeValue } from './support/show.ts';

const FADER = '/ch/01/mix/fader';
const launchOptions = {
  ...config.use.launchOptions,
  args: [
    ...config.use.launchOptions.args,
    '--no-proxy-server',
    '--host-resolver-rules=MAP mixer.test 127.0.0.1',
  ],
};

const test = base.extend({
  /** Starts a show on a copy of the page, in a temporary `home`. `upgrade()` makes the copy another release. */
  async stage({}, provide) {
    const home = mkdtempSync(join(tmpdir(), 'faderwire-home-'));
    const pageDir = join(home, 'page');
    cpSync(new URL('../dist/page', import.meta.url), pageDir, { recursive: true });
    let show;
    await provide(async (options) => {
      show = await startShow({ relay: { allowHosts: ['mixer.test'], pageDir, ...options } });
      const { secret } = show.relay.invite({ name: 'Tablet', grant: { role: 'engineer' } }, 5).keys;
      function upgrade() {
        const [html, worker] = ['index.html', 'sw.js'].map((name) => join(pageDir, name));
        const page = readFileSync(html, 'utf8').replace('<html', '<html data-next');
        writeFileSync(html, page.replace(/(type="module"[^>]*src="\/assets)/, '$1/.'));
        writeFileSync(
          worker,
          readFileSync(worker, 'utf8').replace(/(index\.html["`],\s*"?revision"?:\s*["`])/, '$1next'),
        );
      }
      return { show, home, secret, upgrade };
    });
    await show?.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  },
});
test.use({ launchOptions });

const offer = (page) => page.getByRole('status', { name: 'Update' });
const nextRelease = (page) => page.locator('html[data-next]');
const installHeading = (page) => page.getByRole('heading', { name: 'Install Faderwire' });

async function openInstall(page) {
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Install on this device' }).click();
}

test('a device that trusts the relay can install it, mix over wss, open it offline and choose when to update', async ({
  stage,
}) => {
  test.skip(!hasCertutil(), 'needs Linux and certutil');
  test.slow();
  const { show, home, secret, upgrade } = await stage({ https: true });
  const host = `mixer.test:${show.relay.port}`;
  const database = join(home, '.pki/nssdb');
  mkdirSync(database, { recursive: true });
  const certutil = (args, input?) => execFileSync('certutil', ['-d', `sql:${database}`, ...args], { input });
  certutil(['-N', '--empty-password']);
  certutil(['-A', '-a', '-n', 'relay', '-t', 'C,,'], show.relay.certificates.authority.toString());
  const context = await chromium.launchPersistentContext(join(home, 'profile'), {
    ...launchOptions,
    env: { ...process.env, HOME: home, XDG_DATA_HOME: join(home, 'data') },
    serviceWorkers: 'allow',
  });
  try {
    const page = await context.newPage();
    const sockets = [];
    page.on('websocket', (socket) => sockets.push(socket.url()));
    await page.goto(`http://${host}/`);
    await page.getByRole('link', { name: 'Open Faderwire' }).click();
    await expect(page.getByRole('heading', { name: 'Join this desk' })).toBeVisible();
    await page.goto(`https://${host}/#/join/${secret}`);
    await expectLink(page, 'Online');
    await typeValue(page, FADER, '-6');
    await show.expectDesk(FADER, '-6.0 dB');
    expect(new Set(sockets)).toEqual(new Set([`wss://${host}/`]));

    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 30_000 })
      .toBe('activated');
    const devtools = await context.newCDPSession(page);
    expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
    await expect(offer(page)).toBeHidden();

    await show.restartRelay(async () => {
      await devtools.send('Network.clearBrowserCache');
      await page.reload();
      await expect(page.getByRole('alert')).toContainText('No reply from the relay');
      await openInstall(page);
      await expect(installHeading(page)).toBeVisible();
      expect(
        await page.evaluate(() =>
          fetch('/relay/ping').then(
            () => 'answered',
            () => 'failed',
          ),
        ),
      ).toBe('failed');
      upgrade();
    });
    await expect(offer(page)).toBeVisible({ timeout: 30_000 });
    const other = await context.newPage();
    await other.goto(`https://${host}/#/`);
    await expect(nextRelease(other)).toHaveCount(0);
    await offer(other).getByRole('button', { name: 'Reload' }).click();
    await expect(nextRelease(other)).toHaveCount(1, { timeout: 30_000 });
    await expectLink(other, 'Online');
    await expect(nextRelease(page)).toHaveCount(0);
    await offer(page).getByRole('button', { name: 'Reload' }).click();
    await expect(nextRelease(page)).toHaveCount(1, { timeout: 30_000 });
  } finally {
    await context.close();
  }
});

test('plain http reopens the last view, survives a view that fails to load, and offers an update', async ({
  stage,
  page,
}) => {
  test.slow();
  const { show, secret, upgrade } = await stage();
  const url = `http://mixer.test:${show.relay.port}/`;
  await page.goto(`${url}#/join/${secret}`);
  await expectLink(page, 'Online');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(secret);
  await page.goto(`${url}#/strip/ch/02/eq`);
  await expect.poll(() => page.evaluate(() => localStorage['faderwire.last-view'])).toContain('/eq');
  await page.goto(url);
  await expect(page).toHaveURL(`${url}#/strip/ch/02/eq`);
  await page.goto('about:blank');
  await page.goto(`${url}#/`);
  await expectLink(page, 'Online');
  await expect(page).toHaveURL(`${url}#/`);

  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByText('Daylight').click();
  await expect(page.locator('meta[name=theme-color]')).toHaveAttribute('content', '#f3f4f6');
  await page.keyboard.press('Escape');

  await show.restartRelay(async () => {
    await page.keyboard.press('?');
    await expect(page.getByRole('dialog', { name: 'This could not be opened' })).toBeVisible();
    await page.keyboard.press('Escape');
    await openInstall(page);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(page.getByRole('log', { name: 'Notices' })).toContainText('No reply from the relay');
    upgrade();
  });
  await expect(offer(page)).toBeVisible({ timeout: 30_000 });
  await expect(nextRelease(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(installHeading(page)).toBeVisible();
  await expect(page.getByText('--https would add')).toBeVisible();
});
