import { expect, test } from './support/show.ts';

/** How many pixels of a meter's box, as the screen shows it, are green and how many are red. */
async function lit(page, name) {
  const clip = await page.locator(`[data-meter="${name}"]`).first().boundingBox();
  const png = await page.screenshot({ clip });
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const count = { green: 0, red: 0 };
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 1] > Math.max(data[at], data[at + 2]) + 60) count.green++;
        if (data[at] > 200 && data[at + 1] < 100) count.red++;
      }
      return count;
    },
    [...png],
  );
}

const expectLit = (page, name, colour) => expect.poll(async () => (await lit(page, name))[colour]);

for (const inWorker of [true, false]) {
  test(`meters light, clip and fall, drawn ${inWorker ? 'in a worker' : 'without OffscreenCanvas'}`, async ({
    page,
    show,
  }) => {
    if (!inWorker)
      await page.addInitScript(() => delete HTMLCanvasElement.prototype.transferControlToOffscreen);
    await show.open(page);
    await expectLit(page, '/ch/11', 'green').toBeGreaterThan(200);
    await expectLit(page, 'bridge', 'green').toBeGreaterThan(50);
    expect(page.workers()).toHaveLength(Number(inWorker));
    expect((await lit(page, '/ch/11')).red).toBe(0);
    show.turn('/headamp/010/gain', '40');
    await expectLit(page, '/ch/11', 'red').toBeGreaterThan(50);
    show.turn('/ch/11/config/source', 'Off');
    await expect.poll(() => lit(page, '/ch/11')).toEqual({ green: 0, red: 0 });
    await show.desk.close();
    await expectLit(page, '/ch/09', 'green').toBe(0);
  });
}

test('meters cause no render, and a hidden page gets none', async ({ page, show }) => {
  await page.addInitScript(() => {
    window.commits = 0;
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
      supportsFiber: true,
      inject: () => 1,
      onCommitFiberRoot: () => window.commits++,
    };
  });
  const seen = { frames: 0, beats: 0, wanted: undefined };
  page.on('websocket', (socket) => {
    socket.on(
      'framesent',
      ({ payload }) => payload.includes('/relay/meters/strips') && (seen.wanted = payload.at(-1)),
    );
    socket.on('framereceived', ({ payload }) => {
      if (payload.includes('/relay/meters/strips')) seen.frames++;
      if (payload.includes('/relay/beat')) seen.beats++;
    });
  });
  const waitFor = (what, more) => {
    const goal = seen[what] + more;
    return expect.poll(() => seen[what]).toBeGreaterThanOrEqual(goal);
  };
  await show.open(page);
  await waitFor('frames', 10);
  const commits = await page.evaluate(() => window.commits);
  await waitFor('frames', 20);
  expect(commits).toBeGreaterThan(0);
  expect(await page.evaluate(() => window.commits)).toBe(commits);

  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect.poll(() => seen.wanted).toBe(0);
  await waitFor('beats', 2);
  const { frames } = seen;
  await waitFor('beats', 2);
  expect(seen.frames).toBe(frames);
});
