// The built command, as processes of its own on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Usage {
  readonly cpuMs: number;
  readonly residentBytes: number;
}

export interface Running {
  readonly port: number;
  /** Processor time so far, and memory now. */
  usage(): Promise<Usage>;
  stop(): Promise<void>;
}

// Loaded before the command, so that its usage can be asked for on any system.
const PROBE = `data:text/javascript,${encodeURIComponent(`
  process.on('disconnect', () => process.kill(process.pid));
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send({ cpuMs: (user + system) / 1000, residentBytes: process.memoryUsage.rss() });
  });
`)}`;

/** Starts Node with these arguments, and waits for it to print the loopback address that it listens on. */
export async function startNode(args: readonly string[]): Promise<Running> {
  // BENCH_NODE_FLAGS="--cpu-prof --cpu-prof-dir=profiles" profiles every process.
  const flags = process.env.BENCH_NODE_FLAGS?.match(/\S+/g) ?? [];
  const child = spawn(process.execPath, [...flags, '--import', PROBE, ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  const port = await new Promise<number>((found, failed) => {
    let printed = '';
    child.stdout?.on('data', (chunk) => {
      const digits = /(?<!desk at )127\.0\.0\.1:(\d+)\D/.exec((printed += String(chunk)))?.[1];
      if (digits) found(Number(digits));
    });
    exited.then(() => failed(new Error(`"node ${args.join(' ')}" stopped before it listened.`)), failed);
  });
  return {
    port,
    usage: async () => (child.send('usage'), (await once(child, 'message'))[0] as Usage),
    stop: async () => void (child.kill(), await exited),
  };
}

const command = (...args: string[]): Promise<Running> =>
  startNode([resolve('dist/cli/main.js'), ...args, '--host', '127.0.0.1', '--port', '0']);

export const startBuiltDesk = (model = 'X32'): Promise<Running> => command('simulate', '--model', model);

export async function startBuiltRelay(deskPort: number): Promise<Running> {
  const folder = mkdtempSync(join(tmpdir(), 'faderwire-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return command('--desk', `127.0.0.1:${deskPort}`, '--data-dir', folder);
}
