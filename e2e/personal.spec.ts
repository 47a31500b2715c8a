import { ACCESS, joinLink } from '../src/wire/access-calls.ts';
import { findChromium, QUIET_CHROMIUM } from '../.ci/chromium.js';
import { fingers } from './support/fingers.ts';
import { control, expect, expectLink, expectReadout, test, typeValue } from './support/show.ts';

test.use({
  viewport: { width: 390, height: 844 },
  showOptions: { relay: { allowHosts: ['mixer.test'] } },
  launchOptions: {
    executablePath: findChromium(),
    args: [
      ...QUIET_CHROMIUM,
      '--disable-gpu',
      '--host-resolver-rules=MAP mixer.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  },
});

async function joinAsMusician(show, page, mix) {
  await expect.poll(() => show.relay.status().link, { timeout: 30_000 }).toBe('online');
  const invitation = await page.request.post(show.url + ACCESS.invite, {
    data: { name: 'Stage left', grant: { role: 'musician', mix } },
  });
  await page.goto(joinLink(`http://mixer.test:${show.relay.port}`, (await invitation.json()).keys.secret));
  await expectLink(page, 'Online');
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const rows = (page) => page.getByRole('list', { name: 'Channels', exact: true }).getByRole('listitem');

test('a musician gets only their own mix, and scrolling it moves nothing', async ({ show, page }) => {
  await joinAsMusician(show, page, '/bus/08');
  await page.evaluate(() => (location.hash = '/mix/bus/01'));
  await expect(page.getByRole('heading', { level: 2 })).toContainText('Vocal IEM');
  await expect(page.getByRole('banner').getByRole('button')).toHaveText([/Undo/, '', '']);
  await expect(rows(page).filter({ hasText: 'Overhead' })).toHaveCount(1);

  const hand = await fingers(page);
  await hand.drag(control(page, '/ch/04/mix/07/level'), 20, -250);
  await expect(rows(page).first()).not.toBeInViewport();
  await expect(control(page, '/bus/07/mix/fader')).toBeInViewport();

  await hand.drag(control(page, '/bus/07/mix/fader'), -60, 0);
  await typeValue(page, '/ch/09/mix/07/level', '-12');
  await typeValue(page, '/ch/01/mix/07/pan', 'L50');
  await control(page, '/bus/07/mix/on').click();
  await show.expectDesk('/ch/10/mix/08/level', '-12.0 dB');
  await show.expectDesk('/ch/01/mix/07/pan', 'L50');
  await show.expectDesk('/bus/08/mix/on', 'muted');
  expect(show.written()).toEqual([
    '/bus/07/mix/fader',
    '/bus/07/mix/on',
    '/ch/01/mix/07/pan',
    '/ch/09/mix/07/level',
  ]);

  show.desk.set('/ch/01/mix/on', 0);
  show.desk.set('/ch/02/mix/07/on', 0);
  await expect(rows(page).nth(0)).toContainText('Muted at the desk');
  await expect(rows(page).nth(1)).toContainText('Send off');
  await button(page, 'Switch on Kick Out').click();
  await show.expectDesk('/ch/02/mix/07/on', 'on');
});

test('their choice of channels is kept, and more me is one undo step a press', async ({ show, page }) => {
  const [MINE, HIDDEN] = ['/ch/03/mix/03/level', '/ch/01/mix/03/level'];
  show.turn(MINE, '-3');
  show.turn(HIDDEN, '-20');
  await joinAsMusician(show, page, '/bus/03');
  await button(page, 'Channels').click();
  await page.getByRole('checkbox', { name: 'Show Ch 1 Kick In' }).uncheck();
  await page.getByRole('checkbox', { name: 'Ch 3 Snare Top is me' }).press('Space');
  await button(page, 'Move Ch 2 Kick Out down').press('Enter');
  await page.keyboard.press('Enter');
  await page.reload();
  await expect(rows(page).nth(2)).toContainText('Kick Out');
  await expect(rows(page).first()).toContainText('Snare Top Me');
  await expect(control(page, HIDDEN)).toHaveCount(0);
  expect(show.writes()).toEqual([]);

  await button(page, 'More me').dblclick();
  await expectReadout(page, MINE, '0.0 dB');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await show.expectDesk(MINE, '-1.0 dB');
  await button(page, 'More me').dblclick();
  await show.expectDesk(HIDDEN, '-22.0 dB');
  await show.expectDesk(MINE, '0.0 dB');
  await button(page, 'Less me').click({ clickCount: 3 });
  await show.expectDesk(HIDDEN, '-20.0 dB');
  await show.expectDesk(MINE, '-3.0 dB');
  expect(show.written().filter((address) => !address.endsWith('/mix/03/level'))).toEqual([]);
});

test.describe('on an XR18', () => {
  test.use({ showOptions: { model: 'XR18', relay: { allowHosts: ['mixer.test'] } } });

  test('a musician mixes their own stereo bus', async ({ show, page }) => {
    await joinAsMusician(show, page, '/bus/6');
    await expect(page.getByRole('heading', { level: 2 })).toContainText('Keys IEM');
    await typeValue(page, '/ch/01/mix/05/level', '-10');
    await show.expectDesk('/ch/01/mix/06/level', '-10.0 dB');
    expect(show.written()).toEqual(['/ch/01/mix/05/level']);
  });
});
