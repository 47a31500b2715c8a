import config from '../playwright.config.ts';
import { control, expect, expectLink, test } from './support/show.ts';

const { launchOptions } = config.use;
test.use({
  showOptions: { relay: { allowHosts: ['mixer.test'] } },
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions.args, '--no-proxy-server', '--host-resolver-rules=MAP mixer.test 127.0.0.1'],
  },
});

const guestUrl = (show) => `http://mixer.test:${show.relay.port}`;
const joinHeading = (page) => page.getByRole('heading', { name: 'Join this desk' });
const newPhone = (browser) => browser.newPage({ viewport: { width: 390, height: 844 }, hasTouch: true });

async function typeCode(page, code) {
  await page.getByLabel('Invitation code').fill(code);
  await page.keyboard.press('Enter');
}

test('a musician joins by link, again by code in an installed app, and is revoked at once', async ({
  show,
  page,
  browser,
}) => {
  test.slow();
  await show.open(page);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Access' }).click();
  await page.getByLabel('Mix', { exact: true }).selectOption('/bus/03');
  await page.getByLabel('Name').fill('<b>Drums</b>');
  await page.getByRole('button', { name: 'Make invitation' }).click();
  const code = await page.getByLabel('Code', { exact: true }).textContent();
  const { hash } = new URL(await page.getByRole('dialog').getByRole('link').getAttribute('href'));
  await page.getByRole('button', { name: 'Close' }).click();

  const phone = await newPhone(browser);
  await phone.goto(`${guestUrl(show)}/${hash}`);
  await expect(control(phone, '/ch/01/mix/03/level')).toBeEnabled();
  expect(await phone.evaluate(() => [location.hash.includes('join'), document.cookie])).toEqual([false, '']);
  await phone.close();

  const app = await newPhone(browser);
  await app.goto(guestUrl(show));
  await typeCode(app, '0000 0000');
  await expect(app.getByRole('alert')).toContainText('wrong');
  await typeCode(app, code.toLowerCase());
  await expectLink(app, 'Online');
  await show.restartRelay();
  await app.reload();
  await expectLink(app, 'Online');

  await expect(page.getByRole('region', { name: 'Remembered' }).getByRole('listitem')).toHaveCount(1);
  await page.getByRole('region', { name: 'Connected now' }).getByLabel('Revoke <b>Drums</b>').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Revoke' }).click();
  await expect(joinHeading(app)).toBeVisible();
  expect(show.writes()).toEqual([]);
});

test('a device that has not joined is shown the way in, and leaves the socket alone', async ({
  show,
  page,
}) => {
  let [sockets, asks] = [0, 0];
  page.on('websocket', () => sockets++);
  page.on('request', (request) => request.url().endsWith('/relay/me') && asks++);
  await page.goto(`${guestUrl(show)}/#/join/withdrawn`);
  await expect(joinHeading(page)).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('expired or was withdrawn');
  const before = asks;
  await expect.poll(() => asks).toBeGreaterThan(before);
  expect(sockets).toBe(1);
});

test('a viewer’s controls are locked, and a relay that is down is not taken for a revocation', async ({
  show,
  page,
}) => {
  const { keys } = show.relay.invite({ name: 'Lights', grant: { role: 'viewer' } }, 15);
  await page.goto(`${guestUrl(show)}/#/join/${keys.secret}`);
  await expectLink(page, 'Online');
  await page.goto(`${guestUrl(show)}/#/access`);
  await expect(page.getByText('View only')).toBeVisible();
  await expect(control(page, '/ch/01/mix/fader')).toBeDisabled();
  await expect(control(page, '/ch/01/mix/on')).toBeDisabled();
  await show.restartRelay(() => expect(page.getByRole('alert')).toContainText('No reply from the relay'));
  await expectLink(page, 'Online');

  const better = show.relay.invite({ name: 'Monitors', grant: { role: 'engineer' } }, 15);
  await page.goto(`${guestUrl(show)}/#/join/${better.keys.secret}`);
  await page.getByRole('alertdialog').getByRole('button', { name: 'Join' }).click();
  await expect(control(page, '/ch/01/mix/fader')).toBeEnabled();
});

test('no view breaks the content security policy, and an inline script does', async ({ show, page }) => {
  const broken = [];
  await page.exposeFunction('report', (text) => broken.push(text));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      report(`${event.effectiveDirective} ${event.blockedURI}`),
    ),
  );
  await page.goto(guestUrl(show));
  await expect(joinHeading(page)).toBeVisible();
  for (const path of [
    '/',
    ...['input', 'eq', 'sends'].map((name) => `/strip/ch/01/${name}`),
    '/mix',
    '/access',
  ]) {
    await show.open(page, path);
    await expect(page.getByRole('main').locator('a, button').first()).toBeVisible();
  }
  expect(page.workers().length).toBeGreaterThan(0);
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('script'), { text: '1' })),
  );
  await expect.poll(() => broken).toEqual(['script-src-elem inline']);
});
