import { control, expect, expectReadout, test, typeValue } from './support/show.ts';

test('effects load on demand, and a graphic EQ, a new type and a tapped tempo reach the desk', async ({
  page,
  show,
}) => {
  const scripts = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.text().catch(() => ''));
  });
  const hasCatalogue = async () => (await Promise.all(scripts)).some((text) => text.includes('Plate reverb'));
  const button = (name) => page.getByRole('button', { name, exact: true });
  await show.open(page);
  await page.goto(`${show.url}/#/strip/bus/02/eq`);
  const link = page.getByRole('link', { name: 'Graphic EQ in FX 5' });
  await expect(link).toBeVisible();
  expect(await hasCatalogue()).toBe(false);

  await link.click();
  await typeValue(page, '/fx/5/par/33', '-7.5');
  await expect
    .poll(() => show.writes())
    .toMatchObject([{ address: '/fx/5/par/33', types: 'f', args: [0.25] }]);
  expect(await hasCatalogue()).toBe(true);

  await page.getByRole('link', { name: /^FX 1 Hall reverb/ }).click();
  await control(page, '/fx/1/type').click();
  await page.getByRole('group', { name: 'Delay' }).getByRole('button').first().press('Enter');
  await expect(page.getByRole('alertdialog')).toContainText('Change FX 1 type to');
  expect(show.writes('/fx/1/type')).toEqual([]);
  await button('Change').press('Enter');
  await expect.poll(() => show.writes('/fx/1/type')).toMatchObject([{ types: 'i', args: [10] }]);

  const tap = button('Tap tempo for FX 1');
  await expect(tap).toBeEnabled();
  const before = show.desk.get('/fx/1/par/02');
  await tap.evaluate((element) => {
    const now = performance.now.bind(performance);
    const start = now();
    for (const at of [-1200, -800, -400]) {
      performance.now = () => start + at;
      element.click();
    }
    performance.now = now;
  });
  await expectReadout(page, '/fx/1/par/02', /^400 /);
  await expect(page.getByText('150.0 BPM')).toBeVisible();
  await expect.poll(() => show.desk.get('/fx/1/par/02')).toBeCloseTo(399 / 2999, 5);
  await page.keyboard.press('Control+z');
  await expect.poll(() => show.desk.get('/fx/1/par/02')).toBe(before);

  await page.getByRole('link', { name: 'Mixer', exact: true }).click();
  await expect(control(page, '/ch/01/mix/fader')).toBeAttached();
});
