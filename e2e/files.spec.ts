import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { startSimulator } from '../src/simulator/simulator.ts';
import { expect, expectLink, expectReadout, test, typeValue } from './support/show.ts';

const SNIPPET = `#4.0# "Support act" 0 0 0 0 1
/ch/03/preamp/hpf 121
/ch/03/mix/fader -20.0
/ch/04/mix/fader -30.0
/headamp/002 +41.0 OFF
`;

async function drop(page, name, text) {
  const isCaught = await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      return !document.body.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    },
    [name, text],
  );
  expect(isCaught).toBe(true);
}

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

test('a dropped file is compared, only what is ticked is applied, and one undo takes it back', async ({
  page,
  show,
}) => {
  const before = ['/ch/03/preamp/hpf', '/ch/03/mix/fader'].map((address) => [address, show.readout(address)]);
  await show.open(page);
  await drop(page, 'notes.scn', 'Dear all, load-in is at five.');
  await expect(page.getByRole('alert').filter({ hasText: '"notes.scn" is not a scene' })).toBeVisible();
  await drop(page, 'typo.snp', `${SNIPPET}/ch/05/mix/fader loud\n`);
  await expect(page.getByText(/^Line 6: .*loud/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'Apply to the desk' })).toBeHidden();

  await drop(page, 'support.snp', SNIPPET);
  await page.getByRole('button', { name: /^Ch 3 / }).click();
  await expect(page.getByText(`Low cut frequency: ${before[0][1]} to 121 Hz`)).toBeVisible();
  await press(page, 'None');
  await press(page, 'All');
  await expect(page.getByRole('checkbox', { name: 'Preamp gain everywhere' })).not.toBeChecked();
  await page.getByRole('checkbox', { name: /^Ch 4 / }).uncheck();
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([]);

  await press(page, 'Apply to the desk');
  const question = page.getByRole('alertdialog', { name: 'Apply 2 changes?' });
  await expect(question).toBeVisible();
  expect(show.writes()).toEqual([]);
  await press(question, 'Apply');
  await expect(page.getByText('Applied support.snp.')).toBeVisible();
  expect(show.written()).toEqual(['/ch/03/mix/fader', '/ch/03/preamp/hpf']);
  await show.expectDesk('/ch/03/preamp/hpf', '121 Hz');
  await expect(page.getByRole('button', { name: 'Apply to the desk' })).toBeDisabled();

  await press(page, 'Undo support.snp');
  await press(page.getByRole('alertdialog'), 'Undo');
  for (const [address, readout] of before) await show.expectDesk(address, readout);
  await expect(page.getByText('Undid support.snp.')).toBeVisible();

  await drop(page, 'voice.chn', '/eq/1 PEQ 124.7 +9.00 2.0\n');
  await page.getByRole('combobox', { name: 'Strip for the preset' }).selectOption('/ch/20');
  await press(page, 'Apply to the desk');
  await press(page.getByRole('alertdialog'), 'Apply');
  await expect(page.getByText('Applied voice.chn on Ch 20.')).toBeVisible();
  expect(show.readout('/ch/20/eq/1/g')).toMatch(/^\+9\.0/);
});

test.describe('on the demo', () => {
  test.use({
    showOptions: { relay: { desk: undefined, startDemo: (opening) => startSimulator({ ...opening }) } },
  });

  test('a dropped scene opens in the simulator, and is saved with its edit', async ({ page, show }) => {
    const scene = (level) =>
      `#4.0# "Gig" "" %000000000 1\n/ch/01/mix ON ${level} ON +0 OFF   -oo\n/fx/1 HALL\n`;
    await show.open(page);
    await drop(page, 'gig.scn', scene('-20.0'));
    await press(page.getByRole('alertdialog', { name: 'Open gig.scn in the simulator?' }), 'Open');
    await expect(page.getByRole('banner')).toContainText('gig.scn');
    await expectLink(page, 'Online');
    await expectReadout(page, '/ch/01/mix/fader', /20\.0 dB/);
    await typeValue(page, '/ch/01/mix/fader', '-30');

    await page.getByRole('link', { name: 'gig.scn' }).click();
    await expect(page.getByText('1 difference', { exact: true })).toBeVisible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, 'Save the edited file'),
    ]);
    expect(download.suggestedFilename()).toBe('gig.scn');
    expect(readFileSync(await download.path(), 'utf8')).toBe(scene('-30.0'));
  });
});
