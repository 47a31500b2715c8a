import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import ready from '../../.ci/ready.js';
import { npm, root } from '../../.ci/shell.js';
import { bin } from '../../package.json';

const dataDir = mkdtempSync(join(tmpdir(), 'faderwire-data-'));
const LOCAL = ['--host', '127.0.0.1', '--port', '0', '--data-dir', dataDir];
const npmStart = (...args) => npm(['start', '--silent', '--', ...args]);

beforeAll(() => ready());
afterAll(() => rmSync(dataDir, { recursive: true }));

async function serve(command, args) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill());
  const [printed] = await once(child.stdout, 'data');
  return { child, url: /http:\S+/.exec(printed)[0] };
}

test.each(['SIGINT', 'SIGTERM'])(
  'the built command serves the built page and stops on %s',
  async (signal) => {
    const { child, url } = await serve(process.execPath, [bin.faderwire, ...LOCAL]);
    expect(await (await fetch(url)).text()).toMatch(/<script[^>]+assets\//);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([0, null]);
  },
);

test('npm start passes on arguments, output and exit code', () => {
  const options = { cwd: root, encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production' } };
  const convert = (text) => spawnSync(...npmStart('convert', '/ch/01/mix/fader', '--to-wire', text), options);
  expect(convert('-6 dB')).toMatchObject({ status: 0, stdout: '0.6001955\n', stderr: '' });
  expect(convert('+11 dB')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/^.+\n$/) });
});

test('stopping npm start leaves no relay behind', async () => {
  const { child, url } = await serve(...npmStart(...LOCAL));
  child.kill('SIGTERM');
  const answers = () => fetch(url).then(Boolean, () => false);
  await expect.poll(answers, { interval: 100 }).toBe(false);
});
