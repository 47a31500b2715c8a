import { startSimulator } from '../src/simulator/simulator.ts';
import { fingers } from './support/fingers.ts';
import { control, expect, expectLink, expectReadout, startShow, test, typeValue } from './support/show.ts';

const FADER = '/ch/01/mix/fader';
const targets = [];
test.use({
  showOptions: { relay: { discoveryTargets: () => targets, startDemo: () => startSimulator({}) } },
});

let other;
test.beforeEach(async () => {
  other = await startShow({ desk: { band: false } });
  // Only its desk is wanted.
  await other.relay.close();
  other.turn(FADER, '-33');
});
test.afterEach(() => other.close());

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });

test('a found desk replaces the current one, and no drag or undo reaches it', async ({
  show,
  page,
  browser,
}) => {
  test.slow();
  targets.splice(0, 2, ...[show, other].map(({ desk: { port } }) => ({ host: '127.0.0.1', port })));
  const laptop = await browser.newPage();
  await show.open(laptop, '/desk');
  await button(laptop, 'Find desks').click();
  await expect(laptop.getByRole('listitem')).toHaveCount(2);

  await show.open(page);
  await typeValue(page, '/ch/02/mix/fader', '-40');
  await expect(button(page, /^Undo/)).toBeEnabled();
  const hand = await fingers(page);
  await hand.down(0, control(page, FADER));
  await hand.move({ 0: [0, 40] });
  await expect.poll(() => show.writes(FADER).length).toBeGreaterThan(0);

  await button(laptop, new RegExp(`^Use .*:${other.desk.port}$`)).click();
  await button(laptop, 'Switch').click();
  await expectReadout(page, FADER, other.readout(FADER));
  await hand.move({ 0: [0, 40] });
  await hand.up(0);
  await expect(button(page, /^Undo/)).toBeDisabled();
  await typeValue(page, '/ch/03/mix/fader', '-20');
  await other.expectDesk('/ch/03/mix/fader', '-20.0 dB');
  expect(other.written()).toEqual(['/ch/03/mix/fader']);
  expect(show.writes('/ch/03/mix/fader')).toEqual([]);
  await laptop.close();
});

test('a silent desk shows nothing of the last one, and the demo is a choice', async ({ show, page }) => {
  await show.open(page, '/desk');
  async function connect(address) {
    await page.getByRole('textbox', { name: 'Desk address' }).fill(address);
    await page.keyboard.press('Enter');
  }
  await connect('127.0.0.1:99999');
  await button(page, 'Switch').click();
  await expect(page.getByRole('alert')).toContainText('is not a port');
  await expectLink(page, 'Online');

  const silent = await startSimulator({ band: false });
  await silent.close();
  await connect(`127.0.0.1:${silent.port}`);
  await button(page, 'Switch').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Faderwire');
  await page.goto(`${show.url}/#/`);
  await expect(page.getByRole('alert')).toContainText(`:${silent.port}`);
  await expect(page.getByRole('slider')).toHaveCount(0);

  await page.getByRole('link', { name: 'Choose a desk' }).click();
  await button(page, 'Use the demo').click();
  await expectLink(page, 'Online');
  await expect(page.getByRole('banner')).toContainText('Demo');
});
