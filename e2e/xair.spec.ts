import { control, expect, expectReadout, test, typeValue } from './support/show.ts';

test.use({ showOptions: { model: 'XR18', desk: { dialect: 'other' } } });

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('every screen of an XR18 writes its own addresses and no others', async ({ show, page }) => {
  const visit = (path) => page.evaluate((hash) => (location.hash = hash), path);
  async function enter(address, typed, readout) {
    await typeValue(page, address, typed);
    await show.expectDesk(address, readout);
  }
  await show.open(page);
  await enter('/lr/mix/fader', '-10', '-10.0 dB');

  await visit('/strip/ch/01/input');
  await enter('/headamp/01/gain', '30', '+30.0 dB');
  await expect(control(page, '/ch/01/preamp/rtntrim')).toHaveCount(0);
  await control(page, '/ch/01/preamp/rtnsw').click();
  await enter('/ch/01/preamp/rtntrim', '3', '+3.0 dB');
  await expect(control(page, '/headamp/01/phantom')).toHaveCount(0);
  await visit('/strip/rtn/aux/input');
  await enter('/headamp/17/gain', '20', '+20.0 dB');

  await visit('/strip/ch/01/gate');
  await control(page, '/ch/01/gate/mode').selectOption({ label: 'Exp 2:1' });
  await expect.poll(() => show.desk.get('/ch/01/gate/mode')).toBe(1);

  await visit('/strip/ch/01/sends');
  await enter('/ch/01/mix/07/level', '-10', '-10.0 dB');
  await expect(control(page, '/ch/01/mix/02/grpon')).toHaveCount(0);
  await control(page, '/ch/01/mix/02/tap').selectOption({ label: 'Subgroup' });
  await control(page, '/ch/01/mix/02/grpon').click();

  await visit('/strip/bus/1/eq');
  await enter('/bus/1/geq/31.5', '4.5', '4.5 dB');
  expect(show.written()).toEqual([
    '/bus/1/geq/31.5',
    '/ch/01/gate/mode',
    '/ch/01/mix/02/grpon',
    '/ch/01/mix/02/tap',
    '/ch/01/mix/07/level',
    '/ch/01/preamp/rtnsw',
    '/ch/01/preamp/rtntrim',
    '/headamp/01/gain',
    '/headamp/17/gain',
    '/lr/mix/fader',
  ]);

  await button(page, 'Flat').click();
  await expect
    .poll(() => ['31.5', '20k'].map((band) => show.desk.get(`/bus/1/geq/${band}`)))
    .toEqual([0.5, 0.5]);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await show.expectDesk('/bus/1/geq/20k', '-2.0 dB');
  await expectReadout(page, '/bus/1/geq/31.5', /4\.5/);
});
