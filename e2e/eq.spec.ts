import { responseOf } from '../src/desk/filters.ts';
import { centreOf, fingers } from './support/fingers.ts';
import { control, expect, expectReadout, test } from './support/show.ts';

const handle = (page, id) => page.locator(`[data-handle="${id}"]`);
const button = (page, name) => page.getByRole('button', { name });
const numberAt = (show, address) => parseFloat(show.readout(address));
/** A place on the graph, relative to a handle, for a finger to land on. */
async function beside(page, id, dx, dy) {
  const { x, y } = await centreOf(handle(page, id));
  return { scrollIntoViewIfNeeded() {}, boundingBox: () => ({ x: x + dx, y: y + dy, width: 0, height: 0 }) };
}

test('the curves agree with Web Audio', async ({ page }) => {
  const probes = Array.from({ length: 61 }, (_, index) => Math.fround(20 * 1000 ** (index / 60)));
  const kinds = {
    PEQ: 'peaking',
    VEQ: 'peaking',
    LShv: 'lowshelf',
    HShv: 'highshelf',
    LCut: 'highpass',
    HCut: 'lowpass',
  };
  const filters = Object.keys(kinds).flatMap((type) =>
    [20, 124.7, 1970, 20000].flatMap((frequency) =>
      [-15, 4.25, 15].flatMap((gain) => [0.3, 2, 10].map((q) => ({ type, frequency, gain, q }))),
    ),
  );
  const theirs = await page.evaluate(
    ([filters, kinds, probes]) => {
      const context = new OfflineAudioContext(1, 1, 48000);
      return filters.map(({ type, frequency, gain, q }) => {
        // Web Audio takes the Q of a cut in dB.
        const Q = type.endsWith('Cut') ? -3.0103 : type === 'VEQ' ? q / 2 : q;
        const magnitudes = new Float32Array(probes.length);
        const filter = new BiquadFilterNode(context, { type: kinds[type], frequency, gain, Q });
        filter.getFrequencyResponse(Float32Array.from(probes), magnitudes, new Float32Array(probes.length));
        return [...magnitudes].map((magnitude) => 20 * Math.log10(magnitude));
      });
    },
    [filters, kinds, probes],
  );
  const errors = filters.flatMap((filter, row) =>
    responseOf([filter], probes).map((db, column) => Math.abs(db - theirs[row][column])),
  );
  expect(Math.max(...errors)).toBeLessThan(0.02);
});

test('a tap moves no handle; three fingers move three, and undo takes back a whole drag', async ({
  page,
  show,
}) => {
  await show.open(page, '/strip/ch/01/eq');
  const hand = await fingers(page);
  await hand.drag(await beside(page, 2, 15, 10), 2, 2);
  await expect(handle(page, 2)).toHaveAttribute('data-selected', 'true');
  const moved = ['/ch/01/eq/2/f', '/ch/01/eq/2/g', '/ch/01/eq/3/g', '/ch/01/preamp/hpf'];
  const before = moved.map(show.readout);
  const [gain2, gain3] = [numberAt(show, moved[1]), numberAt(show, moved[2])];
  const { height } = await page.locator('[data-curve="sum"]').locator('..').boundingBox();
  expect(show.writes()).toEqual([]);

  await hand.down(0, await beside(page, 2, 15, 10));
  await hand.down(1, handle(page, 3));
  await hand.down(2, handle(page, 'low-cut'));
  await hand.move({ 0: [60, -height / 6], 1: [0, height / 12], 2: [50, 30] });
  await hand.up(2, 1, 0);
  await expect
    .poll(() => [numberAt(show, moved[1]), numberAt(show, moved[2])])
    .toEqual([gain2 + 6, gain3 - 3]);
  expect(show.written()).toEqual(moved);
  await expectReadout(page, moved[1], show.readout(moved[1]));

  await button(page, /^Undo.*EQ band 2/).tap();
  await show.expectDesk(moved[0], before[0]);
  await show.expectDesk(moved[1], before[1]);
  expect(show.readout(moved[2])).not.toBe(before[2]);
});

test('a pinch or the wheel changes Q and nothing else', async ({ page, show }) => {
  show.turn('/ch/01/eq/2/q', '4');
  await show.open(page, '/strip/ch/01/eq');
  const hand = await fingers(page);
  await hand.down(0, handle(page, 2));
  await hand.down(1, await beside(page, 2, 80, 0));
  await hand.move({ 0: [-40, 0], 1: [40, 0] });
  await hand.up(1);
  await hand.move({ 0: [0, 40] });
  await hand.up(0);
  await show.expectDesk('/ch/01/eq/2/q', '2.0');

  await hand.down(0, await beside(page, 2, -100, 0));
  await hand.down(1, await beside(page, 2, 100, 0));
  await hand.move({ 0: [50, 0], 1: [-50, 0] });
  await hand.up(0, 1);
  await expect.poll(() => numberAt(show, '/ch/01/eq/2/q')).toBeCloseTo(4, 0);

  await handle(page, 3).hover();
  await page.mouse.wheel(0, 600);
  await handle(page, 2).hover();
  await page.mouse.wheel(0, 600);
  await show.expectDesk('/ch/01/eq/2/q', '2.0');
  expect(show.written()).toEqual(['/ch/01/eq/2/q']);
});

test('every control fits a tablet, and a crossover takes its neighbour’s handle', async ({ page, show }) => {
  for (const [root, count] of [
    ['/ch/01', 17],
    ['/main/st', 25],
  ]) {
    await show.open(page, `/strip${root}/eq`);
    const controls = page.locator(`[data-address^="${root}/eq/"]`);
    await expect(controls).toHaveCount(count);
    for (const each of await controls.all()) await expect(each).toBeInViewport({ ratio: 0.99 });
  }
  await control(page, '/main/st/eq/1/type').selectOption('LR24');
  await show.expectDesk('/main/st/eq/1/type', 'LR24');
  await expect(handle(page, 2)).toHaveCount(0);
  await expect(page.getByText('Off: band 1 is a crossover')).toBeVisible();
});

test('the RTA’s source is written only by its switch, and another strip’s is not drawn', async ({
  page,
  show,
}) => {
  const trace = page.locator('[data-live="rta"]');
  await show.open(page, '/strip/ch/02/eq');
  await expect(page.getByText('source is shared with the desk')).toBeVisible();
  await expect(trace).toHaveCount(0);
  expect(show.writes()).toEqual([]);
  await button(page, 'RTA').tap();
  await expect.poll(() => show.desk.get('/-prefs/rta/source')).toBe(3);
  await expect(trace).toHaveAttribute('d', /^M/);

  await page.getByRole('link', { name: /^Next strip/ }).tap();
  await expect(page.getByText('The RTA is on another source')).toBeVisible();
  await expect(trace).toHaveCount(0);
  expect(show.writes('/-prefs/rta/source').map(({ args }) => args)).toEqual([[3]]);
});

test('an EQ is pasted from a phone to a bus, and undone in one step', async ({ page, show }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  show.turn('/ch/01/eq/2/g', '-9');
  const held = () =>
    [1, 2, 3, 4, 5, 6].flatMap((band) =>
      ['type', 'f', 'g', 'q'].map((leaf) => show.readout(`/bus/09/eq/${band}/${leaf}`)),
    );
  const before = held();
  await show.open(page, '/strip/ch/01/eq');
  await expect(button(page, 'Paste EQ')).toBeDisabled();
  await button(page, 'Copy EQ').tap();
  await show.open(page, '/strip/bus/09/eq');
  await button(page, 'Paste Ch 1 Kick In EQ').tap();
  await show.expectDesk('/bus/09/eq/3/g', '-9.00 dB');
  await expect(page.getByText('Its bands are now 1, 3, 4, 6')).toBeVisible();
  await button(page, /^Undo paste/).tap();
  await expect.poll(held).toEqual(before);
  expect(show.written().filter((address) => !address.startsWith('/bus/09/eq/'))).toEqual([]);
});
