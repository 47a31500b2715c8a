import { familyOf } from '../src/desk/models.ts';
import { fingers } from './support/fingers.ts';
import { control, expect, test, typeValue } from './support/show.ts';

const leavesOf = (node) =>
  [...familyOf('X32').parameters.values()].filter(({ address }) => address.startsWith(`${node}/`));

test('each parameter of a gate or compressor has one control, and opening writes nothing', async ({
  page,
  show,
}) => {
  for (const node of ['/ch/01/gate', '/ch/01/dyn', '/bus/01/dyn', '/main/st/dyn']) {
    await show.open(page, `/strip${node}`);
    const shown = () =>
      page
        .locator(`[data-address^="${node}/"]`)
        .evaluateAll((all) => all.map(({ dataset }) => dataset.address).sort());
    await expect.poll(shown).toEqual(
      leavesOf(node)
        .map(({ address }) => address)
        .sort(),
    );
  }
  expect(show.writes()).toEqual([]);
});

test('the gate’s threshold is dragged on its curve, and its key filter set', async ({ page, show }) => {
  show.turn('/ch/01/gate/thr', '-40');
  await show.open(page, '/strip/ch/01/gate');
  const { width } = await page.locator('[data-curve="transfer"]').locator('..').boundingBox();
  await (await fingers(page)).drag(page.locator('[data-handle="threshold"]'), width / 8, 30);
  await show.expectDesk('/ch/01/gate/thr', '-30.0 dB');
  await control(page, '/ch/01/gate/keysrc').selectOption('In 3');
  await typeValue(page, '/ch/01/gate/filter/f', '1k02');
  await show.expectDesk('/ch/01/gate/keysrc', 'In 3');
  await show.expectDesk('/ch/01/gate/filter/f', '1.02 kHz');
  expect(show.written()).toEqual(['/ch/01/gate/filter/f', '/ch/01/gate/keysrc', '/ch/01/gate/thr']);
});

test('a compressor shows its live level and reduction, is pasted to a matrix, and is reset', async ({
  page,
  show,
}) => {
  show.turn('/ch/01/dyn/thr', '-50');
  await show.open(page, '/strip/ch/01/dyn');
  // Looked for in every frame, since a kick drum is silent between its beats.
  await page.waitForFunction(
    () =>
      document.querySelector('[data-live="level"]:not([hidden])') &&
      parseFloat(document.querySelector('[data-live="reduction"]').textContent) > 1,
  );
  await page.getByRole('button', { name: 'Copy compressor' }).tap();
  await show.open(page, '/strip/mtx/05/dyn');
  await page.getByRole('button', { name: 'Paste Ch 1 Kick In compressor' }).tap();
  const leaves = leavesOf('/mtx/05/dyn');
  const held = () => leaves.map(({ address }) => show.desk.get(address));
  await expect.poll(held).toEqual(leaves.map(({ key }) => show.desk.get(`/ch/01/${key}`)));
  await page.getByRole('button', { name: 'Reset compressor' }).tap();
  await expect.poll(held).toEqual(leaves.map(({ spec }) => spec.initial));
});
