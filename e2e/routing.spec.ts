import { control, expect, test } from './support/show.ts';

const buttonOn = (page) => (name) => page.getByRole('button', { name, exact: true });
const sent = (show, address) => show.writes(address).map(({ args }) => args[0]);

test('routing is patched only once unlocked, by touch or keys, and can be undone', async ({ page, show }) => {
  const button = buttonOn(page);
  const cell = (name) => page.getByRole('gridcell', { name, exact: true });
  const block = '/config/routing/IN/1-8';
  const before = show.readout(block);
  await show.open(page, '/routing/inputs');
  await cell('Inputs 1-8 from AES50-B 1-8').tap();
  await expect(page.getByText('Routing is locked.')).toBeVisible();
  await button('Edit routing').click();
  expect(show.writes()).toEqual([]);
  await cell('Inputs 1-8 from AES50-B 1-8').press('ArrowRight');
  await page.keyboard.press('Enter');
  await show.expectDesk(block, 'AES50-B 9-16');
  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByRole('listitem').first()).toContainText('AES50-B 9, headamp 088');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await show.expectDesk(block, before);

  await page.getByRole('link', { name: 'Outputs' }).click();
  await page.getByRole('gridcell', { name: /^Output 2 from Main R/ }).tap();
  await button('Tap and more').click();
  await control(page, '/outputs/main/02/pos').selectOption('Pre fader');
  await expect.poll(() => sent(show, '/outputs/main/02/pos')).toEqual([6]);
  expect(sent(show, '/outputs/main/02/src')).toEqual([2]);
  expect(show.written()).toHaveLength(3);
});

test('talkback is open while held, shows on every view while latched, and is let go on leaving', async ({
  page,
  show,
}) => {
  const button = buttonOn(page);
  const key = '/-stat/talk/A';
  await show.open(page);
  await page.getByRole('link', { name: 'Talk', exact: true }).click();
  await button('Hold to talk A').hover();
  await page.mouse.down();
  await show.expectDesk(key, 'on');
  await page.mouse.up();
  await show.expectDesk(key, 'off');
  for (const state of ['on', 'off']) {
    await button('Hold to talk A').dispatchEvent('click');
    await show.expectDesk(key, state);
  }
  await page
    .getByRole('group', { name: 'Talkback B destinations' })
    .getByRole('button', { name: /^M\/C/ })
    .click();
  await show.expectDesk('/config/talk/B/destmap', '18');
  await control(page, '/config/solo/dim').click();
  await show.expectDesk('/config/solo/dim', 'on');
  await button('Latch talkback B').click();
  await button('Hold to talk A').focus();
  await page.keyboard.down('Space');
  await expect(page.getByRole('alert')).toHaveText('Talkback A and B open');
  await show.open(page, '/');
  await expect(page.getByRole('alert')).toHaveText('Talkback B open');
  expect(sent(show, key)).toEqual([1, 0, 1, 0, 1, 0]);
});

test('the recorder counts, asks before it stops, and says when its drive is gone', async ({ page, show }) => {
  const button = buttonOn(page);
  const status = page.getByRole('status', { name: 'Recorder' });
  await show.open(page, '/recorder');
  await button('Record').click();
  await expect(status).toHaveText('Recording');
  await expect(page.getByRole('timer')).toHaveText(/0:00:0[1-9]/);
  await button('Stop').click();
  await expect(page.getByRole('alertdialog')).toContainText('Stop the recording?');
  expect(sent(show, '/-stat/tape/state')).toEqual([4]);
  await button('Stop recording').click();
  await expect(status).toHaveText('Stopped');
  show.desk.set('/-stat/usbmounted', 0);
  await expect(status).toHaveText('No USB drive is mounted');
  await expect(button('Record')).toBeDisabled();
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
  expect(sent(show, '/-stat/tape/state')).toEqual([4, 0]);
});
