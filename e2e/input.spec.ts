import { fingers } from './support/fingers.ts';
import { control, expect, expectPressed, expectReadout, test, typeValue } from './support/show.ts';

const confirm = (page, name) => page.getByRole('alertdialog').getByRole('button', { name }).tap();

test('gain and 48 V follow a live change of routing to the right headamp, and leave with it', async ({
  page,
  show,
}) => {
  await show.open(page, '/strip/ch/01/input');
  await expect(page.getByText('Local 1, headamp 000')).toBeVisible();

  show.turn('/config/routing/IN/1-8', 'B1-8');
  await control(page, '/ch/01/config/source').selectOption('In 3');
  await expect(page.getByText('AES50-B 3, headamp 082')).toBeVisible();
  await expect(page.getByText('shared with Ch 3 Snare Top')).toBeVisible();
  await typeValue(page, '/headamp/082/gain', '31.5');
  await control(page, '/headamp/082/phantom').tap();
  await show.expectDesk('/headamp/082/gain', '+31.5 dB');
  expect(show.writes('/headamp/082/phantom')).toEqual([]);
  await confirm(page, 'Switch on');
  await show.expectDesk('/headamp/082/phantom', 'on');

  show.turn('/config/routing/IN/1-8', 'CARD1-8');
  await expect(page.getByText('trim only')).toBeVisible();
  await expect(page.locator('[data-address^="/headamp"]')).toHaveCount(0);
  await typeValue(page, '/ch/01/preamp/trim', '-3');
  await show.expectDesk('/ch/01/preamp/trim', '-3.0 dB');
  expect(show.written()).toEqual([
    '/ch/01/config/source',
    '/ch/01/preamp/trim',
    '/headamp/082/gain',
    '/headamp/082/phantom',
  ]);

  show.turn('/config/userrout/in/03', 'AES50-A 5');
  show.turn('/config/routing/IN/1-8', 'UIN1-8');
  await expect(page.getByText('AES50-A 5, headamp 036')).toBeVisible();
});

test('a question about 48 V goes away when its channel is routed elsewhere', async ({ page, show }) => {
  await show.open(page, '/strip/ch/01/input');
  await control(page, '/headamp/000/phantom').tap();
  await expect(page.getByRole('alertdialog')).toContainText('Ch 1 Kick In');
  show.turn('/ch/01/config/source', 'In 4');
  await expect(page.getByRole('alertdialog')).toHaveCount(0);
  expect(show.writes()).toEqual([]);
});

test('polarity, delay, insert and colour reach the desk', async ({ page, show }) => {
  await show.open(page, '/strip/ch/05/input');
  await control(page, '/ch/05/preamp/invert').tap();
  await control(page, '/ch/05/delay/on').tap();
  await typeValue(page, '/ch/05/delay/time', '12,4 ms');
  await control(page, '/ch/05/insert/sel').selectOption('FX 5L');
  await page.getByRole('button', { name: 'Cyan, inverted' }).tap();
  await show.expectDesk('/ch/05/config/color', 'Cyan, inverted');
  expect(
    ['preamp/invert', 'delay/on', 'delay/time', 'insert/sel'].map((key) => show.readout(`/ch/05/${key}`)),
  ).toEqual(['on', 'on', '12.4 ms', 'FX 5L']);
});

test('names stay text, and what the desk cannot hold is shown before it is sent', async ({ page, show }) => {
  const NAME = '/ch/02/config/name';
  await show.open(page, '/strip/ch/02/input');
  const cases = [
    ['Flöte', 'Flote'],
    ['一二三', '???'],
    ['<b>x</b>', '<b>x</b>'],
    ['a"b', "a'b"],
    ['abcdefghijklmnopqrst', 'abcdefghijkl'],
  ];
  for (const [index, [typed, held]] of cases.entries()) {
    await control(page, NAME).fill(typed);
    await expect(page.getByText(typed === held ? 'Up to 12' : `The desk will hold ${held}:`)).toBeVisible();
    expect(show.writes()).toHaveLength(index);
    await control(page, NAME).press('Enter');
    await show.expectDesk(NAME, held);
    await expect(page.getByRole('heading', { name: `Channel 2 ${held}` })).toBeVisible();
  }
  for (const name of ['Flöte', '一二三', 'a"b']) {
    show.desk.set(NAME, name);
    await expect(page.getByRole('heading', { name: `Channel 2 ${name}` })).toBeVisible();
  }
});

test('linking asks first, and then the pair follows as the desk says', async ({ page, show }) => {
  await show.open(page, '/strip/ch/02/input');
  await control(page, '/config/chlink/1-2').tap();
  await confirm(page, 'Switch on');
  await expectReadout(page, '/ch/02/mix/fader', show.readout('/ch/01/mix/fader'));
  await expectReadout(page, '/ch/02/mix/pan', 'R100');
  await control(page, '/config/linkcfg/eq').tap();
  await control(page, '/config/chlink/1-2').tap();
  await show.expectDesk('/config/chlink/1-2', 'off');
  expect(show.written()).toEqual(['/config/chlink/1-2', '/config/linkcfg/eq']);
});

test('undo takes back a whole drag by name, and leaves alone what someone else has changed', async ({
  page,
  show,
}) => {
  const FADER = '/ch/01/mix/fader';
  await show.open(page);
  const before = show.desk.get(FADER);
  await (await fingers(page)).drag(control(page, FADER), 0, 100);
  const dragged = await control(page, FADER).getAttribute('aria-valuetext');
  await page.getByRole('button', { name: 'Undo Ch 1 Kick In level' }).tap();
  await expect.poll(() => show.writes(FADER).at(-1).args[0]).toBe(before);
  await page.getByRole('button', { name: 'Redo Ch 1 Kick In level' }).tap();
  await show.expectDesk(FADER, dragged);

  await control(page, '/ch/02/mix/on').tap();
  await show.expectDesk('/ch/02/mix/on', 'muted');
  show.turn(FADER, '-40');
  await expectReadout(page, FADER, '-40.0 dB');
  await page.getByRole('button', { name: 'Undo Ch 2 Kick Out mute' }).tap();
  await expectPressed(page, '/ch/02/mix/on', false);
  await page.getByRole('button', { name: 'Undo Ch 1 Kick In level' }).tap();
  await expect(page.getByRole('log')).toContainText(
    'Left Ch 1 Kick In level alone: someone else has changed it since.',
  );
  expect(show.readout(FADER)).toBe('-40.0 dB');
});
