import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './shell.js';

const SOURCES = [
  'src',
  'public',
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.ts',
  '.ci/build.js',
  '.ci/tsconfig.ranged.json',
];
const RESULTS = ['dist/page', 'dist/cli', 'dist/ranged'];
const stampFile = path.join(root, 'dist', '.stamp');

function filesUnder(name) {
  const full = path.join(root, name);
  if (!existsSync(full)) return [];
  if (!statSync(full).isDirectory()) return [name];
  return readdirSync(full)
    .sort()
    .flatMap((child) => filesUnder(`${name}/${child}`));
}

// Content rather than times: a checkout, or a clock that was never set, makes times meaningless.
export function hashSources() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap(filesUnder)) {
    hash.update(`\0${file}\0`).update(readFileSync(path.join(root, file)));
  }
  return hash.digest('hex');
}

const stampFor = (hash) => [hash, ...RESULTS.flatMap(filesUnder)].join('\n');

export function clearStamp() {
  rmSync(stampFile, { force: true });
}

export function writeStamp(hash) {
  writeFileSync(stampFile, stampFor(hash));
}

export function isBuilt() {
  return existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stampFor(hashSources());
}
