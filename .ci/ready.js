import { installIfMissing } from './install.js';
import { step, stop } from './shell.js';
import { isBuilt } from './stamp.js';

/** Installs and builds what is missing or stale. It is the default export for Playwright's `globalSetup`. */
export default function ready() {
  installIfMissing();
  if (isBuilt()) return;
  console.error('Building Faderwire...');
  if (!step(process.execPath, ['.ci/build.js'])) stop('The build failed for the reason above.');
}
