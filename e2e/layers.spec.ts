import { fingers } from './support/fingers.ts';
import { control, expect, expectLink, expectReadout, test } from './support/show.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('a layer is built, mixed on, kept, exported and imported', async ({ page, show }) => {
  show.turn('/ch/03/config/name', 'Vocal');
  show.turn('/ch/03/preamp/hpf', '89 Hz');
  await show.open(page);
  await page.getByRole('link', { name: 'Edit layers' }).tap();
  await button(page, 'New layer').tap();
  await page.getByRole('textbox', { name: 'Name' }).fill('Lead <b>');
  await button(page, 'Add strips').click();
  await page.getByRole('button', { name: /^DCA 1/ }).tap();
  await button(page, 'Ch 3 Vocal').tap();
  await button(page, 'Done').tap();
  await button(page, 'Pin a parameter').tap();
  for (const name of ['Low cut frequency', 'Preamp gain', 'Done']) await button(page, name).tap();
  await page.getByRole('button', { name: /^Move DCA 1.* later/ }).focus();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Show on the mixer' }).tap();
  await page.reload();
  await expectLink(page, 'Online');

  const addresses = () =>
    page
      .getByRole('region', { name: 'Bank Lead <b>' })
      .getByRole('slider')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.address));
  const pins = ['/ch/03/preamp/hpf', '/headamp/002/gain'];
  await expect.poll(addresses).toEqual(['/ch/03/mix/pan', '/ch/03/mix/fader', ...pins, '/dca/1/fader']);
  await expectReadout(page, pins[0], '89 Hz');
  expect(show.written()).toEqual([]);

  show.desk.set('/ch/03/config/source', 5);
  await expect(control(page, '/headamp/004/gain')).toHaveAccessibleName('Channel 3 Vocal preamp gain');
  await control(page, '/headamp/004/gain').press('ArrowUp');
  await expect.poll(show.written).toEqual(['/headamp/004/gain']);

  await page.getByRole('link', { name: /^Bus 1 / }).tap();
  await expect(page).toHaveURL(/#\/bank\/layer-1\/sends\/bus\/01$/);
  await expect.poll(addresses).toEqual(['/ch/03/mix/01/level', pins[0], '/headamp/004/gain']);

  await page.getByRole('link', { name: 'Edit layers' }).tap();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()]);
  await button(page, 'Delete layer').tap();
  await button(page, 'Delete').tap();
  const picker = page.locator('input[type=file]');
  await picker.setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from('{}') });
  await expect(page.getByText('Nothing was imported from "a.json". It is not a Faderwire')).toBeVisible();
  await picker.setInputFiles(await download.path());
  await expect(page.getByRole('listitem')).toHaveText([/Vocal/, /low cut/, /preamp gain/, /DCA 1/]);
});

test('a locked surface ends a drag, ignores touches, stays live and opens only to a slide', async ({
  page,
  show,
}) => {
  const fader = '/ch/01/mix/fader';
  show.turn(fader, '-20');
  await show.open(page);
  const hand = await fingers(page);
  const unlock = page.getByRole('slider', { name: 'Unlock' });
  const lock = async () => {
    await button(page, 'Menu').press('Enter');
    await button(page, 'Lock the surface').press('Enter');
    await expect(unlock).toBeFocused();
  };

  await hand.down(1, control(page, fader));
  await hand.move({ 1: [0, -40] }, 4);
  await expect(control(page, fader)).not.toHaveAttribute('aria-valuetext', '-20.0 dB');
  await lock();
  const held = await control(page, fader).getAttribute('aria-valuetext');
  await hand.move({ 1: [0, -60] }, 4);
  await hand.up(1);
  await hand.drag(control(page, '/ch/02/mix/fader'), 0, -80, 4);
  await hand.drag(control(page, '/ch/02/mix/on'), 0, 0, 1);
  await hand.drag(unlock, 100, 0, 4);
  for (const key of ['Escape', 'Escape', 'Escape', 'm']) await page.keyboard.press(key);
  await expect(unlock).toBeVisible();
  await show.expectDesk(fader, held);
  show.turn(fader, '-6');
  await expectReadout(page, fader, '-6.0 dB');
  expect(show.written()).toEqual([fader]);

  await hand.drag(unlock, 260, 0, 4);
  await expect(unlock).toHaveCount(0);
  await lock();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('ArrowRight');
  await expect(unlock).toHaveCount(0);
  await control(page, '/ch/02/mix/on').tap();
  await expect.poll(show.written).toEqual([fader, '/ch/02/mix/on']);
});
