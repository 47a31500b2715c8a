// Makes the pictures in docs/images from the built page and the simulator: npm run screenshots
import { test } from './support/show.ts';

const TABLET = { width: 1180, height: 820 };

const PHONE = { width: 390, height: 844 };

const PICTURES = [
  { name: 'mixer', path: '/' },
  { name: 'sends-on-fader', path: '/bank/1-16/sends/bus/07' },
  { name: 'input', path: '/strip/ch/25/input' },
  { name: 'eq', path: '/strip/ch/25/eq' },
  { name: 'compressor', path: '/strip/ch/25/dyn' },
  { name: 'sends', path: '/strip/ch/25/sends' },
  { name: 'personal-mix', path: '/mix/bus/07', viewport: PHONE },
];

test.use({ showOptions: { relay: { demo: true } } });

for (const { name, path, viewport = TABLET } of PICTURES) {
  test(name, async ({ page, show }) => {
    await page.setViewportSize(viewport);
    await show.open(page, path);
    // Time for the meters to rise.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `docs/images/${name}.png` });
  });
}
