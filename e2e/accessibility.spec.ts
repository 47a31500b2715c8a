import axe from 'axe-core';
import { control, expect, expectReadout, test } from './support/show.ts';

/** What VoiceOver's swipe does: it changes the native input, with no key or pointer event. */
const swipe = (page, address, notches) =>
  control(page, address).evaluate((input, by) => {
    input.stepUp(by);
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  }, notches);

test('a screen reader hears full names and values, and its swipe moves the desk', async ({ page, show }) => {
  const [fader, pan, lowCut] = ['mix/fader', 'mix/pan', 'preamp/hpf'].map((key) => `/ch/03/${key}`);
  show.turn('/ch/03/config/name', 'Vocal');
  show.turn(fader, '-6');
  show.turn(pan, 'L30');
  show.turn(lowCut, '89 Hz');
  await show.open(page, '/strip/ch/03/eq');
  await expect(page).toHaveTitle('Channel 3 Vocal EQ – Faderwire');
  await expectReadout(page, fader, '-6.0 dB');
  const heard = await page.getByRole('group', { name: 'Channel 3 Vocal', exact: true }).ariaSnapshot();
  expect(heard.match(/(?<=^ {2}- '?)\w+( "[^"]*")?/gm)).toEqual([
    'link "Open Channel 3 Vocal"',
    expect.stringMatching(/^link "Channel 3 Vocal EQ low cut .*89 Hz"$/),
    'slider "Channel 3 Vocal pan"',
    'button "Channel 3 Vocal solo"',
    'slider "Channel 3 Vocal level"',
    'button "Channel 3 Vocal mute"',
  ]);
  await expect(control(page, '/ch/03/mix/on')).toHaveAttribute('aria-pressed', 'false');
  await expect(control(page, pan)).toHaveAccessibleDescription('30 left');

  for (const [address, notches, readout] of [
    [fader, 1, '-5.0 dB'],
    [fader, -10, '-9.2 dB'],
    [pan, 10, 'L10'],
    [lowCut, 1, '92 Hz'],
  ]) {
    await swipe(page, address, notches);
    await show.expectDesk(address, readout);
  }
  for (const [notches, readout] of [
    [1, '-60.0 dB'],
    [10, '-54.0 dB'],
  ]) {
    await control(page, fader).press('Home');
    await expect(control(page, fader)).toHaveAccessibleDescription('minus infinity, off');
    await swipe(page, fader, notches);
    await show.expectDesk(fader, readout);
  }

  await control(page, fader).dispatchEvent('click');
  await page.keyboard.type('-12\n');
  await show.expectDesk(fader, '-12.0 dB');
});

const LAYER = {
  id: 'layer-1',
  name: 'Mine',
  entries: [undefined, 'preamp/hpf', 'headamp/phantom', 'eq/1/type'].map((pin) => ({ strip: '/ch/01', pin })),
};
const BEYOND_THE_MENU = ['#/bank/layer-1/sends/bus/01', '#/spill/dca/1', '#/mix/bus/01'];

const hrefsIn = async (page, name) => {
  const links = page.getByRole('navigation', { name }).getByRole('link');
  await links.first().waitFor();
  return links.evaluateAll((all) => all.map(({ hash }) => hash));
};

for (const [size, viewport, fullTheme] of [
  ['tablet', { width: 1180, height: 820 }, 'night'],
  ['phone', { width: 390, height: 844 }, 'day'],
]) {
  test(`axe finds nothing on any view or dialog of a ${size}, in either theme`, async ({ page, show }) => {
    test.setTimeout(300_000);
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.addInitScript(
      (layer) => localStorage.setItem('faderwire.layers', JSON.stringify({ version: 1, layers: [layer] })),
      LAYER,
    );
    show.desk.set('/ch/01/grp/mute', 1);
    show.desk.set('/config/mute/1', 1);
    await show.open(page, '/strip/ch/01/input');
    await page.evaluate(axe.source);
    const found = [];
    // A theme changes only colours, so the second one needs only the rules about colour.
    const check = async (place) => {
      const faults = await page.evaluate(async (first) => {
        const lines = [];
        for (const theme of ['night', 'day']) {
          document.documentElement.dataset.theme = theme;
          const only = theme === first ? {} : { runOnly: ['color-contrast', 'link-in-text-block'] };
          const { violations } = await window.axe.run({ resultTypes: ['violations'], ...only });
          for (const { id, nodes } of violations)
            lines.push(...nodes.map(({ html }) => `${theme}, ${id}: ${html}`));
        }
        return lines;
      }, fullTheme);
      found.push(...faults.map((fault) => `${place}: ${fault}`));
    };
    const checkDialog = async (name, open) => {
      await open();
      await page.locator('dialog[open], input[type=text]:focus').first().waitFor();
      await check(name);
      await page.keyboard.press('Escape');
    };

    const pages = await hrefsIn(page, 'Strip pages');
    await checkDialog('48 V', () => control(page, '/headamp/000/phantom').press('Enter'));
    await checkDialog('typing', () => control(page, '/ch/01/mix/fader').press('Enter'));
    await page.getByRole('button', { name: 'Menu' }).press('Enter');
    const views = await hrefsIn(page, 'Views');
    await page.keyboard.press('Escape');

    const opened = new Set();
    const titles = new Set();
    for (const hash of [...views, ...pages, ...BEYOND_THE_MENU]) {
      const before = await page.locator('main').evaluate((main) => main.innerText);
      await page.goto(`${show.url}/${hash}`);
      await page.waitForFunction((text) => document.querySelector('main').innerText !== text, before);
      await page.locator('main h2:visible').first().waitFor();
      titles.add(await page.title());
      await check(hash);
      for (const opener of await page.locator('button[aria-haspopup="dialog"]:enabled:visible').all()) {
        const name = await opener.evaluate((each) => each.ariaLabel ?? each.textContent);
        if (!opened.has(name)) await checkDialog(name, () => opener.press('Enter'));
        opened.add(name);
      }
    }
    await page.getByRole('button', { name: 'Menu' }).press('Enter');
    await checkDialog('lock', () => page.getByRole('button', { name: 'Lock the surface' }).press('Enter'));
    expect(found).toEqual([]);
    expect(titles.size).toBeGreaterThanOrEqual(views.length + pages.length);
  });
}
