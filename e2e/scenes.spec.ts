import { expect, test } from './support/show.ts';

test('a double tap on Go and on Recall gives one recall, and an overwrite asks first', async ({
  page,
  show,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const standby = page.getByRole('region', { name: 'Standby' });
  await show.open(page, '/scenes');
  await button('Next').click();
  await button('Go').dblclick();
  await expect(page.getByRole('alertdialog')).toContainText('Recall scene 1 “Doors”?');
  expect(show.writes('/-action/goscene')).toEqual([]);
  await button('Recall').dblclick();
  await expect(standby).toContainText('Recalled scene 1 “Doors”.');
  await expect(standby).toContainText('2 First set');

  await expect(async () => {
    await button('Save…').click({ timeout: 1000 });
    await expect(page.getByRole('dialog')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.getByRole('combobox', { name: 'Slot' }).selectOption({ label: '4 Encore' });
  await page.getByRole('textbox', { name: 'Name' }).fill('Finale');
  await button('Save').click();
  await expect(page.getByRole('alertdialog')).toContainText('Overwrite scene 4 “Encore”?');
  expect(show.writes('/save')).toEqual([]);
  await button('Overwrite').click();
  await expect(page.getByRole('list', { name: 'Scenes' })).toContainText('Finale');
  expect(show.writes('/save').map(({ args }) => args)).toEqual([['scene', 4, 'Finale', 'A little louder']]);
  expect(show.writes('/-action/goscene').map(({ args }) => args)).toEqual([[1]]);
  expect(show.writes()).toEqual([]);
});
