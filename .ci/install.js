import { readFileSync } from 'node:fs';
import path from 'node:path';
import { npm, root, step, stop } from './shell.js';

function readJson(...parts) {
  try {
    return JSON.parse(readFileSync(path.join(root, ...parts), 'utf8'));
  } catch {
    return {};
  }
}

function requireNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    stop(
      `Faderwire needs Node ${oldest} or later and this is ${process.versions.node}, so install a newer one from nodejs.org.`,
    );
  }
}

// Looking at the packages themselves needs no network, and accepts an install made by any other means.
function isInstalled() {
  const { packages } = readJson('package-lock.json');
  if (!packages) stop('package-lock.json is missing or damaged, so restore it from git and try again.');
  return Object.entries(packages).every(
    ([folder, { version, optional }]) =>
      folder === '' || optional || readJson(folder, 'package.json').version === version,
  );
}

export function installIfMissing() {
  requireNode();
  if (isInstalled()) return;
  console.error('Installing dependencies...');
  // The build tools are needed even under NODE_ENV=production, and `prepare` must not call back into here.
  const flags = ['--include=dev', '--include=optional', '--ignore-scripts', '--no-dry-run'];
  const quiet = ['--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'];
  if (!step(...npm(['ci', ...flags, ...quiet]))) {
    stop('The dependencies could not be installed, so check the internet connection and try again.');
  }
}
