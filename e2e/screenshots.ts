// Makes the pictures in docs/images from the built page and the simulator: npm run screenshots
import { test } from './support/show.ts';

const TABLET = { width: 1180, height: 820 };

const PICTURES = [{ name: 'mixer', path: '/', viewport: TABLET }];

test.use({ showOptions: { relay: { demo: true } } });

for (const { name, path, viewport } of PICTURES) {
  test(name, async ({ page, show }) => {
    await page.setViewportSize(viewport);
    await show.open(page, path);
    // Time for the meters to rise.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `docs/images/${name}.png` });
  });
}
