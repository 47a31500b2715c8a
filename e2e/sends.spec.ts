import { openUdpTap } from '../test/support/udp-tap.ts';
import { fingers } from './support/fingers.ts';
import { control, expect, expectLink, expectReadout, test, typeValue } from './support/show.ts';

const picker = (page) => page.getByRole('navigation', { name: 'Sends on fader' });
const SEND = '/ch/01/mix/01/level';

test('with sends on fader, fader and switch change the send and leave the channel alone', async ({
  page,
  show,
}) => {
  show.turn(SEND, '-10');
  show.desk.set('/ch/02/mix/on', 0);
  await show.open(page);
  await picker(page)
    .getByRole('link', { name: /^Bus 1 / })
    .tap();
  await expect(page.getByRole('heading', { name: /^Sends to Bus 1/ })).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Banks' }).locator('[href*="/bank/"]')).toHaveCount(3);
  await expect(control(page, '/bus/01/mix/fader')).toBeAttached();
  await expect(control(page, '/ch/01/mix/01/pan')).toHaveCount(0);
  await expect(control(page, '/ch/16/mix/01/on')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('link', { name: /^Channel 2 .*muted at source/ })).toBeVisible();

  await expectReadout(page, SEND, '-10.0 dB');
  await control(page, SEND).press('ArrowUp');
  await show.expectDesk(SEND, '-9.0 dB');
  await control(page, '/ch/01/mix/01/on').tap();
  await expect.poll(() => show.desk.get('/ch/01/mix/01/on')).toBe(0);
  await page.getByRole('link', { name: 'Main mix', exact: true }).first().tap();
  await expect(control(page, '/ch/01/mix/fader')).toBeAttached();
  expect(show.written()).toEqual([SEND, '/ch/01/mix/01/on']);
});

test('a linked pair of buses is one stereo mix, written on its odd side', async ({ page, show }) => {
  show.desk.set('/bus/07/config/name', 'Ears L');
  show.desk.set('/bus/08/config/name', 'Ears R');
  await show.open(page, '/bank/1-16/sends/bus/08');
  await expect(picker(page).getByRole('link', { name: /^Bus [78]\b/ })).toHaveText(['Bus 7-8 Ears']);
  await typeValue(page, '/ch/01/mix/07/level', '-4');
  await show.expectDesk('/ch/01/mix/08/level', '-4.0 dB');
  await control(page, '/ch/01/mix/07/pan').press('ArrowUp');
  await expect.poll(show.written).toEqual(['/ch/01/mix/07/level', '/ch/01/mix/07/pan']);
  show.desk.set('/config/buslink/7-8', 0);
  await expect(control(page, '/ch/01/mix/08/level')).toBeAttached();
});

test('a finger that is down while the mix changes does not move the new mix', async ({ page, show }) => {
  await show.open(page, '/bank/1-16/sends/bus/01');
  const hand = await fingers(page);
  await hand.down(0, control(page, SEND));
  await hand.move({ 0: [0, -40] });
  await page.evaluate(() => (location.hash = '/bank/1-16/sends/bus/02'));
  await expect(control(page, '/ch/01/mix/02/level')).toBeAttached();
  await hand.move({ 0: [0, -40] });
  await hand.up(0);
  await expect.poll(show.written).toEqual([SEND]);
});

test("a phone reaches a matrix's sends, and a strip's page sets tap and mono", async ({ page, show }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await show.open(page);
  await page.getByRole('button', { name: 'Sends on fader' }).tap();
  await picker(page)
    .getByRole('link', { name: /^Mtx 3/ })
    .tap();
  await typeValue(page, '/bus/01/mix/03/level', '-6');
  await show.expectDesk('/bus/01/mix/03/level', '-6.0 dB');
  await show.open(page, '/strip/ch/01/sends');
  await control(page, '/ch/01/mix/07/type').selectOption('Pre EQ');
  await control(page, '/ch/01/mix/mono').tap();
  await expect.poll(show.written).toEqual(['/bus/01/mix/03/level', '/ch/01/mix/07/type', '/ch/01/mix/mono']);
  expect(show.desk.get('/ch/01/mix/07/type')).toBe(1);
});

test.describe('while the desk gives no values', () => {
  const toDesk = (sent, pass) =>
    (sent.address === '/xinfo' || (sent.address === SEND && sent.args.length > 0)) && pass();
  test.use({ showOptions: { between: async (port) => Object.assign(await openUdpTap(port), { toDesk }) } });

  test('a send cannot be nudged', async ({ page, show }) => {
    await page.goto(`${show.url}/#/bank/1-16/sends/bus/01`);
    await expectLink(page, /^(?!Online)/);
    await expect(control(page, SEND)).toBeDisabled();
    await control(page, SEND).dispatchEvent('keydown', { key: 'ArrowUp' });
    await (await fingers(page)).drag(control(page, SEND), 0, -80);
    expect(show.writes()).toEqual([]);
  });
});
