#!/usr/bin/env node
import { lookup } from 'node:dns/promises';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { runCommand } from './program.ts';

// A closed terminal or pipe must not take the relay down in the middle of a show.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const exitCode = await runCommand(process.argv.slice(2), {
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
  colour: process.stdout.isTTY && process.stdout.hasColors(),
  pageDir: fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url)),
  resolve: async (host) => (await lookup(host, { family: 4 })).address,
  interfaces: () => Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []),
  interrupted: () =>
    new Promise((resolve) => {
      // Not `once`: under npm, Ctrl+C arrives twice, from the terminal and from npm.
      for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
    }),
});

// A start that failed half way may have left a socket open, so the exit is explicit, once output is flushed.
process.stdout.write('', () => process.stderr.write('', () => process.exit(exitCode)));
