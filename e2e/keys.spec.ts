import { fingers } from './support/fingers.ts';
import { control, expect, expectLink, test } from './support/show.ts';

const fader = (channel) => `/ch/${String(channel).padStart(2, '0')}/mix/fader`;
const expectFocus = (page, address) => expect(control(page, address)).toBeFocused();

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

async function command(page, text, preview) {
  await page.keyboard.type(`/${text}`);
  await expect(page.getByRole('option', { selected: true })).toContainText(preview);
  await page.keyboard.press('Enter');
}

async function tabTo(page, address) {
  const isThere = () => control(page, address).evaluate((element) => element === document.activeElement);
  for (let stop = 0; stop < 40 && !(await isThere()); stop++) await page.keyboard.press('Tab');
  await expectFocus(page, address);
}

test('a soundcheck from the keyboard alone reaches the desk, and nothing else does', async ({
  page,
  show,
}) => {
  await show.open(page);
  await press(page, 'ArrowRight ArrowRight ArrowRight');
  await expectFocus(page, fader(3));

  // The palette's code is held back until the whole command has been typed.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/Palette-.*\.js/, (route) => held.then(() => route.continue()));
  await page.keyboard.type('/3 name Smash');
  release();
  await expect(page.getByRole('option')).toHaveText('Ch 3 Snare Top name: "Snare Top" to "Smash"');
  await press(page, 'Enter');
  await show.expectDesk('/ch/03/config/name', 'Smash');
  await expectFocus(page, fader(3));

  await command(page, 'smash gain 30', '+16.0 dB to +30.0 dB');
  await show.expectDesk('/headamp/002/gain', '+30.0 dB');
  await command(page, 'smash hpf 80', '89 Hz to 79 Hz');
  await show.expectDesk('/ch/03/preamp/hpf', '79 Hz');
  await command(page, 'smash 48v on', 'Asks first');
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await press(page, 'm Escape');
  await expectFocus(page, fader(3));

  await press(page, 'e');
  await tabTo(page, '/ch/03/eq/2/g');
  await press(page, 'Enter - 7 Enter');
  await show.expectDesk('/ch/03/eq/2/g', '-7.00 dB');
  await press(page, '.');
  await expectFocus(page, '/ch/04/eq/2/g');
  await press(page, ', b');
  await expectFocus(page, fader(3));

  await press(page, 'f k');
  await expectFocus(page, '/ch/03/mix/02/level');
  await press(page, 'Enter - 1 2 Enter ArrowUp m f');
  await show.expectDesk('/ch/03/mix/02/level', '-11.0 dB');
  await show.expectDesk('/ch/03/mix/02/on', 'off');

  await press(page, 'ArrowDown ArrowDown');
  await show.expectDesk(fader(3), '-4.0 dB');
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down('m');
  await page.keyboard.up('m');
  await show.expectDesk('/ch/03/mix/on', 'muted');
  await expect(page.locator('[data-spoken]')).toHaveText('Channel 3 Smash muted');
  await press(page, 'z');
  await show.expectDesk('/ch/03/mix/on', 'unmuted');
  await expect(async () => {
    await press(page, 'p');
    await expect(page.getByRole('log')).toContainText(/Channel 3 Smash: peak -?\d+ dBFS/, { timeout: 500 });
  }).toPass();

  expect(show.written()).toEqual([
    '/ch/03/config/name',
    '/ch/03/eq/2/g',
    '/ch/03/mix/02/level',
    '/ch/03/mix/02/on',
    fader(3),
    '/ch/03/mix/on',
    '/ch/03/preamp/hpf',
    '/headamp/002/gain',
  ]);
});

test('selected strips move together, and the focus crosses banks and outlasts a lost link', async ({
  page,
  show,
}) => {
  await show.open(page);
  const expectLevels = async (first, second) => {
    await show.expectDesk(fader(1), first);
    await show.expectDesk(fader(2), second);
  };
  await press(page, '1 Shift+ArrowRight ArrowDown');
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('Ch 1 Kick In, Ch 2 Kick Out');
  await expectLevels('-4.0 dB', '-7.5 dB');
  await press(page, 'Control+z Escape');
  await expectLevels('-3.0 dB', '-6.5 dB');

  await page.getByRole('link', { name: 'Open Channel 1 Kick In' }).click({ modifiers: ['Control'] });
  const hand = await fingers(page);
  await hand.down(0, page.getByRole('link', { name: 'Open Channel 2 Kick Out' }));
  await expect(page.locator('[data-spoken]')).toHaveText('2 selected');
  await hand.up(0);
  await hand.drag(control(page, fader(1)).locator('..'), 0, 60);
  const decibels = (channel) => parseFloat(show.readout(fader(channel)));
  await expect.poll(() => decibels(1) < -5 && Math.abs(decibels(1) - decibels(2) - 3.5) < 0.2).toBe(true);
  await press(page, 'z');
  await expectLevels('-3.0 dB', '-6.5 dB');

  await press(page, 'Escape 2 ArrowLeft');
  await expect(page.locator('[aria-label^="Bank "] [data-strip]').last().locator(':focus')).toBeVisible();
  await press(page, '0');
  await expectFocus(page, '/main/st/mix/fader');

  await press(page, '1');
  await show.restartRelay(async () => {
    await expect(control(page, fader(1))).toBeDisabled();
    await press(page, 'ArrowRight m');
  });
  await expectLink(page, 'Online');
  await expectFocus(page, fader(2));

  await press(page, '?');
  await page.getByRole('button', { name: 'Single-key shortcuts' }).press('Enter');
  await press(page, 'Escape m ArrowRight ArrowDown');
  await show.expectDesk(fader(3), '-3.0 dB');
  expect(show.written()).toEqual([fader(1), fader(2), fader(3)]);
});

test('solo, redo and the page keys act on the focused strip of a layer and of a spill', async ({
  page,
  show,
}) => {
  const entries = [{ strip: '/ch/05' }, { strip: '/ch/05', pin: 'preamp/hpf' }, { strip: '/bus/03' }];
  const layers = JSON.stringify({ version: 1, layers: [{ id: 'own', name: 'Own', entries }] });
  await page.addInitScript((text) => localStorage.setItem('faderwire.layers', text), layers);
  show.desk.set('/ch/20/grp/dca', 128);
  await show.open(page);

  for (const [path, root, solo] of [
    ['/bank/own', '/bus/03', '/-stat/solosw/51'],
    ['/spill/dca/8', '/ch/20', '/-stat/solosw/20'],
  ]) {
    await show.open(page, path);
    await control(page, `${root}/mix/fader`).focus();
    const onDesk = (address) => expect.poll(() => show.desk.get(address), { message: address });
    const before = show.desk.get(`${root}/mix/on`);
    for (const [keys, address, value] of [
      ['s', solo, 1],
      ['Shift+S', solo, 0],
      ['m', `${root}/mix/on`, 1 - before],
      ['z', `${root}/mix/on`, before],
      ['Shift+Z', `${root}/mix/on`, 1 - before],
    ]) {
      await press(page, keys);
      await onDesk(address).toBe(value);
    }
    for (const [key, id] of Object.entries({ e: 'eq', c: 'dyn', d: 'sends', r: 'groups', i: 'input' })) {
      await press(page, key);
      await expect(page).toHaveURL(`${show.url}/#/strip${root}/${id}`);
    }
    await press(page, 'b');
    await expect(page).toHaveURL(`${show.url}/#${path}`);
    await expectFocus(page, `${root}/mix/fader`);
  }
  expect(show.written()).toEqual(['/-stat/solosw/20', '/-stat/solosw/51', '/bus/03/mix/on', '/ch/20/mix/on']);
});
