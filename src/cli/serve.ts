import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { quote } from '../desk/parsed.ts';
import { startRelay } from '../relay/relay.ts';
import { startSimulator } from '../simulator/simulator.ts';
import { banner } from './banner.ts';
import { DEFAULT_MODEL, type DeskTarget, parseDesk, parseHost, parseModel, parsePort } from './flags.ts';
import { addressOf, listening } from './listening.ts';
import { printable } from './printable.ts';
import type { Surroundings } from './surroundings.ts';

interface ServeFlags {
  readonly desk?: DeskTarget;
  readonly demo?: string;
  readonly port: number;
  readonly host?: string;
  readonly allowHost?: string[];
}

interface Desk {
  readonly target: DeskTarget;
  readonly headline: string;
  close?(): Promise<void>;
}

async function openDesk(
  { desk, demo = DEFAULT_MODEL }: ServeFlags,
  surroundings: Surroundings,
): Promise<Desk> {
  if (desk) {
    return {
      target: { ...desk, host: await addressOf(desk.host, '--desk', surroundings) },
      headline: `Faderwire is running for the desk at ${desk.host}${desk.port ? `:${desk.port}` : ''}.`,
    };
  }
  const { host, port, close } = await startSimulator({ model: demo, host: '127.0.0.1', port: 0 });
  return {
    target: { host, port },
    headline: `Faderwire is running a demo on a simulated ${demo}. For a real desk, add --desk HOST.`,
    close,
  };
}

async function serve(flags: ServeFlags, surroundings: Surroundings): Promise<void> {
  const { pageDir } = surroundings;
  if (!existsSync(path.join(pageDir, 'index.html'))) {
    throw new Error(
      `The page is missing from ${pageDir}, so run "npm run build" or install Faderwire again.`,
    );
  }
  const host = flags.host && (await addressOf(flags.host, '--host', surroundings));
  const desk = await openDesk(flags, surroundings);
  try {
    const starting = startRelay({
      desk: desk.target,
      demo: !flags.desk,
      host,
      port: flags.port,
      // Someone who binds to a name will also browse to it.
      allowHosts: [...(flags.allowHost ?? []), ...(flags.host && flags.host !== host ? [flags.host] : [])],
      pageDir,
      log: (line) => surroundings.warn(printable(line)),
    });
    const relay = await listening(starting, flags.port, host);
    const interrupted = surroundings.interrupted();
    surroundings.print(`${desk.headline}\n\n${banner(host, relay.port, surroundings)}`);
    await interrupted;
    await relay.close();
  } finally {
    await desk.close?.();
  }
}

export function addServe(program: Command, surroundings: Surroundings): void {
  program
    .option('--desk <host[:port]>', 'mix on the desk at this address', parseDesk)
    .addOption(
      new Option('--demo [model]', 'mix on a simulated desk, as also happens with no --desk')
        .preset(DEFAULT_MODEL)
        .argParser(parseModel)
        .conflicts('desk'),
    )
    .option('--port <number>', 'port of the page; 0 takes a free one', parsePort, 8032)
    .option('--host <address>', 'listen on this address alone (default: every interface)', parseHost)
    .option<string[]>(
      '--allow-host <name>',
      'also accept this host name in the URL; may be repeated',
      (name, names = []) => [...names, parseHost(name)],
    )
    .allowExcessArguments()
    .action((flags: ServeFlags) => {
      const [word] = program.args;
      if (word === undefined) return serve(flags, surroundings);
      throw new Error(`There is no command ${quote(word)}, so see "faderwire --help".`);
    });
}
