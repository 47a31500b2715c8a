import { familyOf } from '../src/desk/models.ts';
import { control, expect, expectPressed, expectReadout, test, typeValue } from './support/show.ts';

test('assignments tapped in the same instant all reach the desk', async ({ page, show }) => {
  await show.open(page, '/strip/ch/01/groups');
  await expect(control(page, '/ch/01/grp/dca').first()).toHaveAttribute('aria-pressed', 'true');
  await control(page, '/ch/01/grp/dca').evaluateAll((buttons) =>
    [0, 2, 7].forEach((bit) => buttons[bit].click()),
  );
  await page.getByRole('button', { name: /in mute group 6/ }).tap();
  await expect.poll(() => show.desk.get('/ch/01/grp/dca')).toBe(0b10000100);
  await expect.poll(() => show.desk.get('/ch/01/grp/mute')).toBe(0b100001);
  expect(show.written()).toEqual(['/ch/01/grp/dca', '/ch/01/grp/mute']);
});

test('a strip says which group or DCA silences it, and its own mute stays off', async ({ page, show }) => {
  await show.open(page);
  const mute = control(page, '/ch/01/mix/on');
  await control(page, '/config/mute/1').tap();
  await expect.poll(() => show.desk.get('/config/mute/1')).toBe(1);
  await expect(mute).toHaveAccessibleDescription('muted by mute group 1');
  show.desk.set('/dca/1/on', 0);
  await control(page, '/config/mute/1').tap();
  await expect(mute).toHaveAccessibleDescription('muted by DCA 1');
  await expect(mute).toContainText('DCA 1');
  await expectPressed(page, '/ch/01/mix/on', false);
  show.desk.set('/dca/1/on', 1);
  await expect(mute).toHaveAccessibleDescription('');
  show.desk.set('/dca/1/fader', 0);
  await expect(mute).toHaveAccessibleDescription('silenced by DCA 1, which is fully down');
  expect(show.written()).toEqual(['/config/mute/1']);
});

test('a spill shows the DCA beside its members, and follows the desk', async ({ page, show }) => {
  show.desk.set('/bus/03/grp/dca', 0b10);
  await show.open(page, '/bank/dca');
  await page.getByRole('link', { name: /^Spill DCA 2/ }).tap();
  await expect(page).toHaveURL(/#\/spill\/dca\/2$/);
  await expect(control(page, '/dca/2/fader')).toBeAttached();
  await expect(control(page, '/bus/03/mix/fader')).toBeAttached();
  await expect(control(page, '/ch/01/mix/fader')).toHaveCount(0);
  show.desk.set('/ch/01/grp/dca', 0b11);
  await expect(control(page, '/ch/01/mix/fader')).toBeAttached();
  expect(show.writes()).toEqual([]);
});

test('clear solo is lit by a solo in another bank, and sends one action', async ({ page, show }) => {
  await show.open(page);
  show.desk.set('/-stat/solosw/49', 1);
  await page.getByRole('button', { name: 'Clear solo, 1 soloed' }).tap();
  await expect(control(page, '/-action/clearsolo')).toHaveAccessibleName('Clear solo');
  expect(show.desk.get('/-stat/solosw/49')).toBe(0);
  expect(show.writes('/-action/clearsolo')).toHaveLength(1);
  expect(show.writes()).toEqual([]);
});

for (const tied of [1, 0]) {
  test(`both strips of a pair equal the desk with the fader and mute link ${tied ? 'on' : 'off'}`, async ({
    page,
    show,
  }) => {
    show.desk.set('/config/chlink/1-2', 1);
    show.desk.set('/config/linkcfg/fdrmute', tied);
    await show.open(page);
    await expect(page.getByTitle('Linked in stereo, right side').first()).toContainText('Ch 2');
    const before = show.readout('/ch/01/mix/fader');
    await typeValue(page, '/ch/02/mix/fader', '-20');
    await control(page, '/ch/02/mix/on').tap();
    await control(page, '/-stat/solosw/02').tap();
    await expect.poll(show.written).toEqual(['/-stat/solosw/02', '/ch/02/mix/fader', '/ch/02/mix/on']);
    await show.expectDesk('/ch/01/mix/fader', tied ? '-20.0 dB' : before);
    expect(show.desk.get('/ch/01/mix/on')).toBe(1 - tied);
    for (const side of ['01', '02']) {
      await expectReadout(page, `/ch/${side}/mix/fader`, show.readout(`/ch/${side}/mix/fader`));
      await expectPressed(page, `/ch/${side}/mix/on`, show.desk.get(`/ch/${side}/mix/on`) === 0);
      await expectPressed(page, `/-stat/solosw/${side}`, show.desk.get(`/-stat/solosw/${side}`) === 1);
    }
  });
}

test('32 mutes in one burst are all shown', async ({ page, show }) => {
  const banks = familyOf('X32').banks.slice(0, 2);
  const mutes = banks.flatMap(({ strips }) => strips.map(({ on }) => on));
  for (const mute of mutes) show.desk.set(mute, 1);
  await show.open(page);
  for (const mute of mutes) show.desk.set(mute, 0);
  for (const { id } of banks) {
    await show.open(page, `/bank/${id}`);
    await expect(
      page
        .getByRole('region', { name: `Bank ${id}` })
        .locator('[data-address$="/mix/on"][aria-pressed="true"]'),
    ).toHaveCount(16);
  }
});

test('every fader on the surface writes its own strip', async ({ page, show }) => {
  const { banks, main, strips } = familyOf('X32');
  for (const { link } of strips.values()) if (link) show.desk.set(link.address, 0);
  for (const { fader } of strips.values()) show.desk.set(fader, 0.5);
  const moved = [];
  for (const bank of [...banks, { id: '1-16', strips: [main] }]) {
    await show.open(page, `/bank/${bank.id}`);
    for (const { root, fader } of bank.strips) {
      await page.locator(`[data-strip="${root}"] input[data-address$="fader"]`).press('ArrowUp');
      moved.push(fader);
    }
    await expect.poll(() => [...new Set(show.writes().map(({ address }) => address))]).toEqual(moved);
  }
  expect(moved).toHaveLength(80);
});
