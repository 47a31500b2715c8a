import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

export function stop(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** Runs a set-up step and says whether it worked. Its output goes to stderr: stdout is the command's. */
export function step(command, args, options) {
  return spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

/** The command and arguments that run npm. On Windows `npm` is a batch file, which needs a shell. */
export function npm(args) {
  const script = process.env.npm_execpath || '';
  if (script.endsWith('npm-cli.js')) return [process.execPath, [script, ...args]];
  return process.platform === 'win32' ? ['cmd', ['/c', 'npm', ...args]] : ['npm', args];
}
