import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { runCommand } from '../../src/cli/program.ts';

const HOSTS = { 'desk.test': '127.0.0.1', 'mixer.test': '127.0.0.1' };

/** Starts the command in this process, with a resolver that asks no network. */
export function launch(args, surroundings = {}) {
  const pageDir = mkdtempSync(path.join(tmpdir(), 'faderwire-page-'));
  writeFileSync(path.join(pageDir, 'index.html'), '<title>The page</title>');
  const [out, err] = [[], []];
  let interrupt;
  const interrupted = new Promise((resolve) => (interrupt = resolve));
  const finished = runCommand(args, {
    print: (text) => out.push(text),
    warn: (text) => err.push(text),
    colour: false,
    pageDir,
    resolve: async (host) => HOSTS[host] ?? Promise.reject(new Error(`getaddrinfo ENOTFOUND ${host}`)),
    interfaces: () => [],
    discoveryTargets: () => [],
    interrupted: () => interrupted,
    ...surroundings,
  }).then((code) => ({ code, out, err }));

  function stop() {
    interrupt();
    return finished;
  }
  onTestFinished(async () => {
    await stop();
    rmSync(pageDir, { recursive: true });
  });

  async function port() {
    await expect.poll(() => out.length).toBe(1);
    return Number([...out[0].matchAll(/127\.0\.0\.1:(\d+)/g)].at(-1)[1]);
  }
  return { out, err, finished, stop, port };
}

export const run = (...args) => launch(args).finished;

export function expectOneSentence({ code, out, err }, words) {
  expect({ code, out, err }).toEqual({ code: 1, out: [], err: [expect.stringContaining(words)] });
  expect(err[0]).toMatch(/^\P{Cc}+\.$/u);
  expect(err[0]).not.toMatch(/\. [A-Z]|error/i);
}
