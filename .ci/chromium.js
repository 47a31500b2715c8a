import { accessSync, constants, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { step, stop } from './shell.js';

const SETTINGS = ['FADERWIRE_CHROMIUM', 'CHROME_BIN'];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];

/** Without these, Chromium calls its maker's servers at every start. */
export const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function onPath(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.resolve(folder, file))
    .find(isProgram);
}

/** The browser named in a setting or found on PATH. Undefined leaves the choice to Playwright. */
export function findChromium() {
  const setting = SETTINGS.find((name) => process.env[name]);
  if (!setting) return NAMES.map(onPath).find(Boolean);
  const named = process.env[setting];
  const found = isProgram(named) ? path.resolve(named) : onPath(named);
  return found ?? stop(`${setting} names ${named}, which is not a program, so correct it or unset it.`);
}

function installWithApt(...packages) {
  if (!onPath('apt-get')) return false;
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '-n'];
  const [command, ...prefix] = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  const apt = (...args) => step(command, [...prefix, ...args]);
  // One unreachable source fails the update, though the others may still have the package.
  apt('update');
  return apt('install', '-y', '--no-install-recommends', ...packages);
}

/** With NSS's certutil, a test makes Chromium on Linux trust an authority in a temporary home folder. */
export const hasCertutil = () => process.platform === 'linux' && Boolean(onPath('certutil'));

export function installCertutilIfMissing() {
  if (process.platform !== 'linux' || hasCertutil()) return;
  console.error('Installing certutil...');
  if (!installWithApt('libnss3-tools')) console.error('Without certutil, the https browser test is skipped.');
}

export async function installChromiumIfMissing() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  console.error('Installing Chromium...');
  if (installWithApt('chromium', 'fonts-liberation') && findChromium()) return;
  if (!step(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium'])) {
    stop('No browser could be installed, so install Chromium or Chrome and name it in FADERWIRE_CHROMIUM.');
  }
}
