import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../.ci/shell.js';

// It counts as a build of a command that says where it runs and with what.
const BUILD = `import { mkdirSync, writeFileSync } from 'node:fs';
import { hashSources, writeStamp } from './stamp.js';
mkdirSync('dist/cli', { recursive: true });
writeFileSync('dist/cli/main.js', 'console.log(process.cwd(), ...process.argv.slice(2))');
console.log('built');
writeStamp(hashSources());`;

/** The set-up scripts around a tiny project, with no npm to be found and so no network to be reached. */
function project(oldestNode = '20.19') {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'faderwire-set-up-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name) => path.join(folder, name);
  const write = (name, text) => {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text, { mode: 0o755 });
  };
  const node = (args, env) =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', env: { PATH: at('bin'), ...env } });
  cpSync(path.join(root, '.ci'), at('.ci'), { recursive: true });
  write('.ci/build.js', BUILD);
  write('package.json', JSON.stringify({ type: 'module', engines: { node: `>=${oldestNode}` } }));
  write('package-lock.json', JSON.stringify({ packages: { 'node_modules/a': { version: '2.0.0' } } }));
  write('node_modules/a/package.json', '{ "version": "2.0.0" }');
  write('src/a.ts', 'one');
  const start = () => node(['.ci/start.js', '--flag'], { npm_lifecycle_event: 'start', INIT_CWD: at('src') });
  return { at, write, node, start };
}

test('npm start builds on stderr, and runs the command where the person stood', () => {
  const { at, start } = project();
  expect(start()).toMatchObject({
    stdout: `${at('src')} --flag\n`,
    stderr: 'Building Faderwire...\nbuilt\n',
  });
});

test('it builds again only when a source has changed or a result is gone', () => {
  const { at, write, start } = project();
  const builds = () => start().stderr.includes('built');
  start();
  utimesSync(at('src/a.ts'), 1, 1);
  expect(builds()).toBe(false);
  write('src/a.ts', 'two');
  expect(builds()).toBe(true);
  rmSync(at('dist/cli/main.js'));
  expect(builds()).toBe(true);
});

test('a package that differs from the lock file is installed again, or the failure is explained', () => {
  const { write, start } = project();
  write('node_modules/a/package.json', '{ "version": "1.0.0" }');
  expect(start()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Installing[^]*try again.\n$/) });
});

test('a Node that is too old gets one sentence', () => {
  const { status, stderr } = project('100.2').start();
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Faderwire needs Node 100.2 or later.*\n$/)]);
});

test('a browser named in a setting wins over PATH, and a wrong setting is not passed over', () => {
  const { at, write, node } = project();
  const script = "import('./.ci/chromium.js').then((found) => console.log(found.findChromium()))";
  const find = (env?) => node(['-e', script], env);
  expect(find().stdout).toBe('undefined\n');
  write('bin/chromium', '');
  write('own/browser', '');
  expect(find().stdout).toBe(`${at('bin/chromium')}\n`);
  expect(find({ CHROME_BIN: at('own/browser') }).stdout).toBe(`${at('own/browser')}\n`);
  expect(find({ FADERWIRE_CHROMIUM: 'gone' }).stderr).toContain('FADERWIRE_CHROMIUM names gone');
});
