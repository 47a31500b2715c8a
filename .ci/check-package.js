// Installs the package as its users do, from a tarball and from a git URL, and tries what they get.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import OSC from 'osc-js';
import { WebSocket } from 'ws';
import { npm, root } from './shell.js';

const PATIENCE_MS = 30_000;
const scratch = mkdtempSync(path.join(tmpdir(), 'faderwire-package-'));
const run = (cwd, command, args) => execFileSync(command, args, { cwd, stdio: ['ignore', 2, 2] });

function pack() {
  run(root, ...npm(['pack', '--loglevel=error', '--pack-destination', scratch]));
  return path.join(scratch, readdirSync(scratch)[0]);
}

// A repository of the working tree, so that the check covers what is here rather than the last commit.
function commitWorkingTree() {
  const repository = path.join(scratch, 'faderwire.git');
  run(scratch, 'git', ['init', '--quiet', '--bare', '--initial-branch=main', repository]);
  const git = (...args) => run(root, 'git', ['--git-dir', repository, '--work-tree', root, ...args]);
  git('add', '--all');
  const identity = ['-c', 'user.name=check', '-c', 'user.email=check@invalid', '-c', 'commit.gpgsign=false'];
  git(...identity, 'commit', '--quiet', '--message=Check');
  return `git+${pathToFileURL(repository)}`;
}

function checkRanged(folder) {
  const use = `import { createRanged } from 'faderwire/ranged';
const pixel = createRanged({ min: 0, max: 10, basis: 200 }).valueToPixel(5);\n`;
  writeFileSync(path.join(folder, 'use.js'), `${use}process.exit(pixel === 100 ? 0 : 1);`);
  run(folder, process.execPath, ['use.js']);
  writeFileSync(path.join(folder, 'use.ts'), `${use}// @ts-expect-error\nconst text: string = pixel;`);
  const tsc = [path.join(root, 'node_modules/typescript/bin/tsc'), 'use.ts', '--noEmit', '--strict'];
  for (const modules of ['nodenext', 'esnext --moduleResolution bundler']) {
    run(folder, process.execPath, [...tsc, '--lib', 'es2022', '--module', ...modules.split(' ')]);
  }
}

async function printedPort(child) {
  for await (const line of createInterface({ input: child.stdout })) {
    const port = /http:\/\/[^:]+:(\d+)/.exec(line)?.[1];
    if (port) return port;
  }
  throw new Error('The command ended without printing its address.');
}

async function checkPage(origin) {
  const page = await (await fetch(origin)).text();
  const script = await fetch(new URL(/<script[^>]+src="([^"]+)"/.exec(page)[1], origin));
  assert.match(script.headers.get('content-type'), /javascript/);
}

async function readName(url) {
  const address = '/ch/01/config/name';
  const socket = new WebSocket(url);
  await once(socket, 'open');
  // Until the relay has read the desk, a request may go unanswered.
  const asking = setInterval(() => socket.send(new OSC.Message(address).pack()), 100);
  return new Promise((resolve, reject) => {
    socket.on('close', () => reject(new Error(`The demo never answered ${address}.`)));
    socket.on('message', (bytes) => {
      if (!bytes.toString().startsWith(address)) return;
      const message = new OSC.Message();
      message.unpack(new DataView(Uint8Array.from(bytes).buffer));
      resolve(message.args[0]);
    });
  }).finally(() => {
    clearInterval(asking);
    socket.terminate();
  });
}

async function checkDemo(folder) {
  const args = ['--demo', '--host', '127.0.0.1', '--port', '0', '--data-dir', path.join(folder, 'data')];
  const child = spawn(path.join(folder, 'node_modules/.bin/faderwire'), args, {
    cwd: folder,
    stdio: ['ignore', 'pipe', 2],
    timeout: PATIENCE_MS,
  });
  const exit = once(child, 'exit');
  try {
    const host = `127.0.0.1:${await printedPort(child)}`;
    await checkPage(`http://${host}/`);
    assert.match(await readName(`ws://${host}/`), /Kick/);
  } finally {
    child.kill();
  }
  assert.deepEqual(await exit, [0, null]);
}

try {
  const lock = readFileSync(path.join(root, 'package-lock.json'), 'utf8');
  assert.ok(!lock.includes('"resolved"'), 'package-lock.json must name no registry host.');
  for (const [name, source] of Object.entries({ tarball: pack(), git: commitWorkingTree() })) {
    const folder = path.join(scratch, name);
    mkdirSync(folder);
    writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
    run(
      folder,
      ...npm(['install', '--no-audit', '--no-fund', '--prefer-offline', '--engine-strict', source]),
    );
    checkRanged(folder);
    await checkDemo(folder);
    console.log(`Installed from ${name}: the demo runs, and faderwire/ranged imports with its types.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
