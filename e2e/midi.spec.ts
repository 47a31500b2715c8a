import { control, expect, expectLink, expectReadout, test } from './support/show.ts';

const [FADER, MUTE] = ['/ch/01/mix/fader', '/ch/02/mix/on'];

/** One controller, whose id differs at every load and whose output loops back to its input. */
function standIn() {
  const input = { id: String(Math.random()), name: 'Stand-in 8', state: 'connected' };
  const play = (bytes) =>
    input.onmidimessage?.({ data: Uint8Array.from(bytes), timeStamp: performance.now() });
  const midi = (window.midi = { asked: [], sent: [], play });
  const output = { ...input, send: (bytes) => (midi.sent.push(bytes), queueMicrotask(() => play(bytes))) };
  navigator.permissions.query = async () => ({ state: localStorage.granted ?? 'prompt' });
  navigator.requestMIDIAccess = async (options) => {
    midi.asked.push(options);
    localStorage.granted = 'granted';
    return { inputs: new Map([[input.id, input]]), outputs: new Map([['out', output]]) };
  };
}

test('a learned fader and button work the desk, with no jump, no loop and not while locked', async ({
  page,
  show,
}) => {
  const button = (name) => page.getByRole('button', { name });
  const play = (...messages) => page.evaluate((all) => all.forEach(window.midi.play), messages);
  const slide = (...values) => play(...values.map((value) => [0xb0, 7, value]));
  const bar = page.getByRole('group', { name: 'MIDI learn' });
  const overlay = page.getByRole('complementary', { name: 'MIDI' });
  show.turn(FADER, '-10');
  show.turn(MUTE, 'unmuted');
  await page.addInitScript(standIn);
  await show.open(page, '/midi');
  await expect(button('Learn')).toBeDisabled();
  expect(await page.evaluate(() => window.midi.asked)).toEqual([]);
  await button('Connect').click();
  await button('Learn').click();

  await control(page, FADER).locator('..').click();
  await expect(bar).toContainText('Move a fader or knob');
  await control(page, FADER).press('ArrowUp');
  await slide(50, 60, 70, 80);
  await expect(bar).toContainText('CC 7, channel 1 now works Channel 1');
  await control(page, MUTE).tap();
  await control(page, MUTE).press('Space');
  await expect(bar).toContainText('Press a button');
  await play([0x90, 16, 127], [0x80, 16, 0]);
  await expect(bar).toContainText('Note 16');
  await page.keyboard.press('Escape');
  await expect(bar).toBeHidden();

  await page.reload();
  await expectLink(page, 'Online');
  await expect(async () => {
    await slide(10, 20);
    await expect(overlay).toContainText('move up to -10.0 dB', { timeout: 500 });
  }).toPass();
  expect(await page.evaluate(() => window.midi.asked)).toEqual([{ sysex: false }]);
  expect(show.writes()).toEqual([]);
  await slide(40, 60, 70, 96);
  await show.expectDesk(FADER, '0.0 dB');
  await expectReadout(page, FADER, '0.0 dB');
  await play([0x90, 16, 127], [0x90, 16, 0]);
  await show.expectDesk(MUTE, 'muted');

  await page.evaluate(() => (location.hash = '/midi'));
  await button(/^Motor for/).click();
  await button(/^LED for/).click();
  await expect.poll(() => page.evaluate(() => window.midi.sent)).toContainEqual([0x90, 16, 127]);
  const before = show.writes().length;
  show.turn(FADER, '-30');
  await expect.poll(() => page.evaluate(() => window.midi.sent.at(-1))).toEqual([0xb0, 7, 32]);
  await expect(page.getByRole('list', { name: 'Mappings' })).toContainText('-30.0 dB');

  const other = await page.context().newPage();
  await other.addInitScript(standIn);
  await show.open(other, '/midi');
  await expect(other.getByText('Another tab of Faderwire has the controllers')).toBeVisible();
  await other.getByRole('button', { name: 'Connect' }).click();
  await expect(page.getByText('Another tab of Faderwire has the controllers')).toBeVisible();
  await other.close();
  await expect(page.getByRole('list', { name: 'Ports' })).toContainText('Stand-in 8');

  await button('Menu').click();
  await button(/^Lock/).click();
  await expect(async () => {
    await slide(33, 34, 50);
    await expect(overlay).toContainText('the surface is locked', { timeout: 500 });
  }).toPass();
  expect(show.writes()).toHaveLength(before);
});
