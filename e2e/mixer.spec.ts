import { centreOf, fingers } from './support/fingers.ts';
import {
  control,
  expect,
  expectLink,
  expectPressed,
  expectReadout,
  test,
  typeValue,
} from './support/show.ts';

const fader = (channel) => `/ch/${String(channel).padStart(2, '0')}/mix/fader`;

test('a touch drag reaches the desk, and a second browser follows though the desk never echoes', async ({
  page,
  browser,
  show,
}) => {
  const other = await browser.newPage();
  await show.open(page);
  await show.open(other);
  const before = show.desk.get(fader(1));
  await (await fingers(page)).drag(control(page, fader(1)), 0, 120);

  await expect.poll(() => show.desk.get(fader(1))).toBeLessThan(before - 0.2);
  const shown = await control(page, fader(1)).getAttribute('aria-valuetext');
  await show.expectDesk(fader(1), shown);
  await expectReadout(other, fader(1), shown);
  expect(show.written()).toEqual([fader(1)]);
  await other.close();
});

test('a change at the desk appears in two browsers', async ({ page, browser, show }) => {
  const other = await browser.newPage();
  await show.open(page);
  await show.open(other);
  show.desk.set(fader(3), 0.6);
  show.desk.set('/ch/03/config/name', 'Vocal');
  show.desk.set('/ch/03/mix/on', 0);
  show.desk.set('/ch/03/preamp/hpf', 0.6);
  for (const each of [page, other]) {
    await expect(each.getByRole('slider', { name: 'Channel 3 Vocal level' })).toHaveAttribute(
      'aria-valuetext',
      '-6.0 dB',
    );
    await expectPressed(each, '/ch/03/mix/on');
    await expect(each.getByRole('group', { name: 'Channel 3 Vocal' })).toContainText('121 Hz');
  }
  expect(show.writes()).toEqual([]);
  await other.close();
});

test('a fader at its very bottom and top leaves as a float, and a mute as an int', async ({ page, show }) => {
  await show.open(page);
  await page.mouse.move(...Object.values(await centreOf(control(page, fader(1)))));
  await page.mouse.down();
  await page.mouse.move((await centreOf(control(page, fader(1)))).x, 5, { steps: 6 });
  await page.mouse.up();
  await show.expectDesk(fader(1), '+10.0 dB');
  await control(page, fader(1)).press('Home');
  await show.expectDesk(fader(1), '-∞ dB');
  await control(page, '/ch/01/mix/on').tap();
  await show.expectDesk('/ch/01/mix/on', 'muted');

  const sent = (address) => show.writes(address).map(({ types, args }) => `${types} ${args[0]}`);
  expect(sent(fader(1))).toEqual(expect.arrayContaining(['f 1', 'f 0']));
  expect(sent(fader(1)).filter((each) => !each.startsWith('f '))).toEqual([]);
  expect(sent('/ch/01/mix/on')).toEqual(['i 0']);
});

test('arrow keys leave silence, and come back to the same step across the breaks of the law', async ({
  page,
  show,
}) => {
  show.desk.set(fader(2), 0);
  await show.open(page);
  const input = control(page, fader(2));
  await input.press('ArrowUp');
  await show.expectDesk(fader(2), '-89.1 dB');

  for (const start of ['-12.3 dB', '-32.3 dB', '-62.3 dB']) {
    show.turn(fader(2), start);
    await expectReadout(page, fader(2), start);
    const step = show.desk.get(fader(2));
    for (let press = 0; press < 5; press++) await input.press('ArrowUp');
    await expect.poll(() => parseFloat(show.readout(fader(2))) - parseFloat(start)).toBeGreaterThan(4.7);
    for (let press = 0; press < 5; press++) await input.press('ArrowDown');
    await expect.poll(() => show.desk.get(fader(2))).toBe(step);
  }
  await input.press('End');
  await show.expectDesk(fader(2), '0.0 dB');
});

test('a sideways swipe, a tap on a track and a wheel over an unfocused fader write nothing', async ({
  page,
  show,
}) => {
  await show.open(page);
  await page.mouse.move(...Object.values(await centreOf(control(page, fader(5)))));
  await page.mouse.wheel(0, -300);
  await (await fingers(page)).drag(control(page, fader(8)), -300, 25);
  const { x, y } = await centreOf(control(page, fader(2)));
  await page.touchscreen.tap(x, y + 130);
  await page.mouse.click(x, y - 150);

  // Writes keep their order, so any stray one would be at the desk before this.
  await control(page, '/ch/01/mix/on').tap();
  await show.expectDesk('/ch/01/mix/on', 'muted');
  expect(show.written()).toEqual(['/ch/01/mix/on']);
});

test('two fingers move opposite ways, one lifts, and a third taps a mute', async ({ page, show }) => {
  for (const channel of [1, 2]) show.desk.set(fader(channel), 0.4);
  await show.open(page);
  const hand = await fingers(page);
  await hand.down(0, control(page, fader(1)));
  await hand.down(1, control(page, fader(2)));
  await hand.move({ 0: [0, -60], 1: [0, 60] });
  await expect.poll(() => show.desk.get(fader(1))).toBeGreaterThan(0.5);
  await expect.poll(() => show.desk.get(fader(2))).toBeLessThan(0.3);

  await hand.up(0);
  const lifted = await control(page, fader(1)).getAttribute('aria-valuetext');
  await hand.down(2, control(page, '/ch/03/mix/on'));
  await hand.up(2);
  await hand.move({ 1: [0, 50] });
  await hand.up(1);
  await expect.poll(() => show.desk.get(fader(2))).toBeLessThan(0.17);
  expect(show.readout(fader(1))).toBe(lifted);
  expect(show.writes('/ch/03/mix/on').map(({ args }) => args)).toEqual([[0]]);
});

test('ten fingers move ten faders', async ({ page, show }) => {
  const channels = [1, 2, 3, 4, 5, 6, 7, 8, 13, 14];
  for (const channel of channels) show.desk.set(fader(channel), 0.4);
  await show.open(page);
  const hand = await fingers(page);
  for (const channel of channels) await hand.down(channel, control(page, fader(channel)));
  await hand.move(Object.fromEntries(channels.map((channel) => [channel, [0, channel % 2 ? -70 : 70]])));
  await hand.up(...channels);
  await expect
    .poll(() => channels.map((channel) => Math.round((show.desk.get(fader(channel)) - 0.4) * 5) + 0))
    .toEqual(channels.map((channel) => (channel % 2 ? 1 : -1)));
});

test('every one of the 80 strips is in a bank or pinned', async ({ page, show }) => {
  await show.open(page);
  const seen = new Set();
  for (const tab of await page.getByRole('navigation', { name: 'Banks' }).locator('[href*="/bank/"]').all()) {
    await tab.click();
    await expect(tab).toHaveAttribute('aria-current', 'page');
    const faders = page.locator('input[data-address$="/fader"]');
    for (const address of await faders.evaluateAll((all) => all.map(({ dataset }) => dataset.address)))
      seen.add(address);
  }
  expect(seen.size).toBe(80);
  expect(show.writes()).toEqual([]);
});

test('a strip opens on its EQ and low cut, in the units of the desk', async ({ page, show }) => {
  await show.open(page);
  await page.getByRole('link', { name: /^Open Channel 1 / }).tap();
  await typeValue(page, '/ch/01/preamp/hpf', '121hz');
  await expect.poll(() => show.desk.get('/ch/01/preamp/hpf')).toBe(Math.fround(0.6));
  await typeValue(page, '/ch/01/eq/2/f', '1k02');
  await expectReadout(page, '/ch/01/eq/2/f', '1.02 kHz');
  await typeValue(page, '/ch/01/eq/2/g', '−6,5 dB');
  await show.expectDesk('/ch/01/eq/2/g', '-6.50 dB');
  await control(page, '/ch/01/eq/2/type').selectOption('VEQ');
  await expect.poll(() => show.desk.get('/ch/01/eq/2/type')).toBe(3);

  const narrower = show.desk.get('/ch/01/eq/2/q');
  await (await fingers(page)).drag(control(page, '/ch/01/eq/2/q'), 0, -50);
  await expect.poll(() => show.desk.get('/ch/01/eq/2/q')).toBeLessThan(narrower);

  await typeValue(page, '/ch/01/eq/3/f', '1,200');
  await expect(page.getByText('could mean 1200 or 1.2')).toBeVisible();
  expect(show.writes('/ch/01/eq/3/f')).toEqual([]);
});

test('without its relay the page is loud and locked, and mends itself when it is back', async ({
  page,
  show,
}) => {
  await show.open(page);
  await show.restartRelay(async () => {
    await expect(page.getByRole('alert')).toContainText('No reply from the relay');
    await expect(control(page, fader(1))).toBeDisabled();
    show.turn(fader(1), '-20');
  });
  await expectLink(page, 'Online');
  await expectReadout(page, fader(1), '-20.0 dB');
  expect(show.writes()).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test('a swipe over the faders turns the page and moves none of them', async ({ page, show }) => {
    await show.open(page);
    await expect(control(page, fader(8))).not.toBeInViewport();
    await (await fingers(page)).drag(control(page, fader(4)), -180, 10);
    await expect(control(page, fader(8))).toBeInViewport({ ratio: 0.9 });
    await expect(control(page, '/main/st/mix/fader')).toBeInViewport();
    expect(show.writes()).toEqual([]);
  });
});
