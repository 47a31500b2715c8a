// A page that draws nothing is fast. These throw unless it really shows the work.
import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { ROOTS } from './channels.ts';
import type { Parts } from './stage.ts';

const PICTURES = 'test-results/bench';
// The band has rests, and channels that nobody plays.
const FEWEST_PLAYING = 20;

export const boxesOf = (page: Page, selector: string): Promise<DOMRect[]> =>
  page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

/** The green pixels in each box of a screenshot. */
async function litPixels(page: Page, boxes: DOMRect[], path: string): Promise<number[]> {
  const png = (await page.screenshot({ path })).toString('base64');
  return page.evaluate(
    async ({ png, boxes }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return boxes.map(({ x, y, width, height }) => {
        const { data } = context.getImageData(x, y, width, height);
        return data.filter((green, at) => at % 4 === 1 && green > 120 && green > data[at - 1] + 50).length;
      });
    },
    { png, boxes },
  );
}

export const readoutsOf = (page: Page, { readouts }: Parts): Promise<string[]> =>
  page.locator(readouts).evaluateAll((all) => all.map((each) => each.value || each.textContent));

/** Call it while the faders move. */
export async function proveAlive(page: Page, parts: Parts, name: string): Promise<void> {
  // Hit tests, because a fader inside the viewport may still be scrolled out of its row.
  const inView = await page.locator(parts.faders).evaluateAll(
    (all) =>
      all.filter((fader) => {
        const { left, right, top, height } = fader.getBoundingClientRect();
        const isShown = (x: number): boolean =>
          fader.contains(document.elementFromPoint(x, top + height / 2));
        return height > 300 && isShown(left + 4) && isShown(right - 4);
      }).length,
  );
  if (inView !== ROOTS.length) throw new Error(`${name} has ${inView} faders in view.`);
  mkdirSync(PICTURES, { recursive: true });
  const meters = await boxesOf(page, parts.meters);
  const looks = [];
  for (let look = 0; look < 4; look++) {
    looks.push({
      meters: await litPixels(page, meters, `${PICTURES}/${name}.png`),
      caps: (await boxesOf(page, parts.caps)).map(({ top }) => top),
      readouts: await readoutsOf(page, parts),
    });
    await sleep(200);
  }
  const least = { meters: FEWEST_PLAYING, caps: ROOTS.length, readouts: ROOTS.length };
  for (const [part, wanted] of Object.entries(least)) {
    const changing = ROOTS.filter((_, at) => new Set(looks.map((look) => look[part][at])).size > 1).length;
    if (changing < wanted) throw new Error(`Only ${changing} ${part} change on ${name}.`);
  }
}
