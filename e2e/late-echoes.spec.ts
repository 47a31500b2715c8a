import { openUdpTap } from '../test/support/udp-tap.ts';
import { fingers } from './support/fingers.ts';
import { control, expect, expectReadout, test } from './support/show.ts';

const FADER = '/ch/01/mix/fader';

test.use({ showOptions: { between: openUdpTap } });

test('echoes that come 200 ms late never pull a fader back, during the drag or after it', async ({
  page,
  show,
}) => {
  show.desk.set(FADER, 0.3);
  await show.open(page);
  let underWay = 0;
  show.proxy.toRelay = (message, pass) => {
    if (message.address !== FADER) return pass();
    underWay++;
    setTimeout(() => {
      pass();
      underWay--;
    }, 200);
  };
  await control(page, FADER).evaluate((input) => {
    window.shown = [];
    new MutationObserver(() => window.shown.push(parseFloat(input.ariaValueText))).observe(input, {
      attributeFilter: ['aria-valuetext'],
    });
  });

  await (await fingers(page)).drag(control(page, FADER), 0, -140, 25);
  await show.expectDesk(FADER, await control(page, FADER).getAttribute('aria-valuetext'));
  await expect.poll(() => underWay).toBe(0);
  show.turn(FADER, '+10');
  await expectReadout(page, FADER, '+10.0 dB');

  const shown = await page.evaluate(() => window.shown);
  expect(shown.length).toBeGreaterThan(10);
  expect(shown).toEqual(shown.toSorted((a, b) => a - b));
});
