// Makes the pictures in docs/images from the built page and the simulator: npm run screenshots
import { test } from './support/show.ts';

const TABLET = { width: 1180, height: 820 };

const PHONE = { width: 390, height: 844 };

const SNIPPET = `#4.0# "Support act" 0 0 0 0 1
/ch/01/mix/fader -6.0
/ch/03/preamp/hpf 121
/ch/03/eq/2 PEQ 496.6 -4.50 2.0
/ch/03/mix/fader -8.0
/ch/11/mix/fader -4.0
/ch/13/mix/on OFF
/ch/25/dyn/thr -18.0
/ch/25/mix/07/level -3.0
/headamp/002 +41.0 OFF
`;

async function compareFile(page) {
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'support-act.snp', mimeType: 'text/plain', buffer: Buffer.from(SNIPPET) });
  await page.getByRole('button', { name: /^Ch 3 / }).click();
}

const PICTURES = [
  { name: 'mixer', path: '/' },
  { name: 'sends-on-fader', path: '/bank/1-16/sends/bus/07' },
  { name: 'input', path: '/strip/ch/25/input' },
  { name: 'eq', path: '/strip/ch/25/eq' },
  { name: 'compressor', path: '/strip/ch/25/dyn' },
  { name: 'sends', path: '/strip/ch/25/sends' },
  { name: 'effects', path: '/effects/5' },
  { name: 'files', path: '/files', prepare: compareFile },
  { name: 'personal-mix', path: '/mix/bus/07', viewport: PHONE },
];

test.use({ showOptions: { relay: { demo: true } } });

for (const { name, path, viewport = TABLET, prepare } of PICTURES) {
  test(name, async ({ page, show }) => {
    await page.setViewportSize(viewport);
    await show.open(page, path);
    await prepare?.(page);
    // Time for the meters to rise.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `docs/images/${name}.png` });
  });
}
