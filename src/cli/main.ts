#!/usr/bin/env node
import './small-heap.ts';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';
import { systemResolver } from '../relay/link/resolve.ts';
import { ownInterfaces } from '../relay/web/addresses.ts';
import { discoveryTargets } from './discover.ts';
import { runCommand } from './program.ts';

// A closed terminal or pipe must not take the relay down in the middle of a show.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

let lines: AsyncIterator<string, undefined> | undefined;

async function ask(prompt: string): Promise<string | undefined> {
  process.stdout.write(prompt);
  // The terminal keeps its own line editing, so that Ctrl+C is still a signal.
  lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  return (await lines.next()).value;
}

const exitCode = await runCommand(process.argv.slice(2), {
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
  colour: process.stdout.isTTY && process.stdout.hasColors(),
  isTerminal: process.stdout.isTTY === true,
  dataDir: envPaths('faderwire', { suffix: '' }).data,
  pageDir: fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url)),
  resolve: systemResolver,
  interfaces: ownInterfaces,
  discoveryTargets: () => discoveryTargets(process.env.FADERWIRE_DISCOVERY_TARGETS, ownInterfaces()),
  ask: process.stdin.isTTY && process.stdout.isTTY ? ask : undefined,
  interrupted: () =>
    new Promise((resolve) => {
      // Not `once`: under npm, Ctrl+C arrives twice, from the terminal and from npm.
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
    }),
});

// A start that failed half way may have left a socket open, so the exit is explicit, once output is flushed.
process.stdout.write('', () => process.stderr.write('', () => process.exit(exitCode)));
