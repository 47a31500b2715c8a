import { execFile } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { installIfMissing } from './install.js';
import { root, stop } from './shell.js';
import { clearStamp, hashSources, writeStamp } from './stamp.js';

async function buildRanged() {
  rmSync('dist/ranged', { recursive: true, force: true });
  await promisify(execFile)(process.execPath, [
    'node_modules/typescript/bin/tsc',
    '--project',
    '.ci/tsconfig.ranged.json',
  ]);
}

async function buildPageAndCommand() {
  const { build } = await import('vite');
  await build({ logLevel: 'warn' });
  await build({ logLevel: 'warn', build: { ssr: 'src/cli/main.ts' } });
  chmodSync('dist/cli/main.js', 0o755);
}

installIfMissing();
process.chdir(root);
// Under a test runner's NODE_ENV, Vite would ship React's development build.
process.env.NODE_ENV = 'production';
const hash = hashSources();
clearStamp();
const results = await Promise.allSettled([buildRanged(), buildPageAndCommand()]);
const failures = results.filter(({ status }) => status === 'rejected');
if (failures.length > 0) stop(failures.map(({ reason }) => reason.stdout || reason.message).join('\n'));
writeStamp(hash);
