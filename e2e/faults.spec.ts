import { openTcpFaults } from '../test/support/tcp-faults.ts';
import { openUdpFaults } from '../test/support/udp-faults.ts';
import { control, expect, expectLink, expectReadout, test } from './support/show.ts';

const FADER = '/ch/01/mix/fader';

test.use({ showOptions: { between: openUdpFaults } });

test('a desk whose replies are blocked locks the controls, and the page says why', async ({ page, show }) => {
  await show.open(page);
  show.proxy.set({}, { blackHole: true });
  await expect(page.getByRole('alert')).toContainText('No reply from the desk');
  await expect(control(page, FADER)).toBeDisabled();
  show.turn(FADER, '-20');
  show.proxy.set({});
  await expectLink(page, 'Online');
  await expectReadout(page, FADER, show.readout(FADER));
  expect(show.writes()).toEqual([]);
});

test('a dead socket, a change of bank, a restart and closing write nothing', async ({ page, show }) => {
  const wifi = await openTcpFaults(show.relay.port);
  await page.goto(`http://127.0.0.1:${wifi.port}/`);
  await expectLink(page, 'Online');
  wifi.blackHole();
  await control(page, FADER).press('ArrowUp');
  show.turn(FADER, '-30');
  await expect(control(page, FADER)).toHaveAttribute('aria-valuetext', show.readout(FADER), {
    timeout: 30_000,
  });
  await page.getByText('17-32', { exact: true }).click();
  await expect(control(page, '/ch/17/mix/fader')).toBeAttached();
  await show.restartRelay(() => expectLink(page, 'Offline'));
  await expectLink(page, 'Online');
  await page.close();
  wifi.close();
  await show.restartRelay();
  expect(show.writes()).toEqual([]);
});

test('the header names the scene after a recall that announces only its number', async ({ page, show }) => {
  await show.open(page);
  show.proxy.toRelay = ({ address }, pass) => address.startsWith('/-show/showfile') || pass();
  show.desk.set('/-show/showfile/scene/012/name', 'Second half');
  show.desk.set('/-show/prepos/current', 12);
  await expect(page.getByRole('banner')).toContainText('Scene 12 Second half', { timeout: 20_000 });
});
