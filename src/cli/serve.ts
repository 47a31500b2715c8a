import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { quoteName } from '../desk/files/scene-file.ts';
import { quote } from '../desk/parsed.ts';
import type { DeskTarget } from '../relay/desks/address.ts';
import { startRelay, type RelayOptions } from '../relay/relay.ts';
import { startSimulator } from '../simulator/simulator.ts';
import { SHORT_MINUTES } from '../wire/access-calls.ts';
import type { RelayStatus } from '../wire/relay-messages.ts';
import { ENGINEER } from '../wire/roles.ts';
import { banner, type PrintedInvitation } from './banner.ts';
import { discover } from './discover.ts';
import {
  DEFAULT_MODEL,
  DEFAULT_PORT,
  parseDesk,
  parseFolder,
  parseHost,
  parseModel,
  parsePort,
} from './flags.ts';
import { addressOf, listening } from './listening.ts';
import { printable } from './printable.ts';
import { fileToOpen } from './scene-source.ts';
import type { Surroundings } from './surroundings.ts';

interface ServeFlags {
  readonly desk?: DeskTarget;
  /** True where it names no model. */
  readonly demo?: string | true;
  readonly scene?: string;
  readonly discover?: boolean;
  readonly port: number;
  readonly host?: string;
  readonly allowHost?: string[];
  readonly dataDir?: string;
  readonly https?: boolean;
  readonly cert?: string;
  readonly key?: string;
}

function httpsOf({ https, cert, key }: ServeFlags): RelayOptions['https'] {
  if (cert === undefined && key === undefined) return https;
  if (cert && key) return { certFile: cert, keyFile: key };
  throw new Error('A certificate needs its key, so give both --cert and --key a file.');
}

function headline(flags: ServeFlags, model: string, { demo, address, file }: RelayStatus): string {
  if (flags.discover) return 'Faderwire is running, and looking for desks.';
  if (file !== undefined)
    return `Faderwire has ${quoteName(file)} open on a simulated ${model}. Save it from the page.`;
  if (demo) {
    return `Faderwire is running a demo on a simulated ${model}. For a real desk, add --discover or --desk HOST.`;
  }
  return `Faderwire is running for the desk at ${address}${flags.desk ? '' : ', as chosen last time'}.`;
}

async function serve(flags: ServeFlags, surroundings: Surroundings): Promise<void> {
  const { pageDir } = surroundings;
  if (!existsSync(path.join(pageDir, 'index.html'))) {
    throw new Error(
      `The page is missing from ${pageDir}, so run "npm run build" or install Faderwire again.`,
    );
  }
  if (flags.scene !== undefined && (flags.desk || flags.discover)) {
    throw new Error(
      '--scene opens a file in the demo only, so leave it out, and compare and apply the file under Files on the page.',
    );
  }
  const named = flags.demo === true ? undefined : flags.demo;
  const file = await fileToOpen(flags.scene, named);
  const model = named ?? file?.model ?? DEFAULT_MODEL;
  const host = flags.host && (await addressOf(flags.host, '--host', surroundings));
  const starting = startRelay({
    desk: flags.desk ?? (flags.demo || file ? 'demo' : flags.discover ? 'none' : 'remembered'),
    startDemo: (opening) => startSimulator({ model, file, ...opening, host: '127.0.0.1', port: 0 }),
    discoveryTargets: surroundings.discoveryTargets,
    resolve: surroundings.resolve,
    host,
    port: flags.port,
    // Someone who binds to a name will also browse to it.
    allowHosts: [...(flags.allowHost ?? []), ...(flags.host && flags.host !== host ? [flags.host] : [])],
    https: httpsOf(flags),
    pageDir,
    dataDir: flags.dataDir ?? surroundings.dataDir,
    log: (line) => surroundings.warn(printable(line)),
  });
  const relay = await listening(starting, flags.port, host);
  try {
    const interrupted = surroundings.interrupted();
    const invite = (): PrintedInvitation => ({
      keys: relay.invite({ name: 'Engineer', grant: ENGINEER }, SHORT_MINUTES).keys,
      role: 'engineer',
      minutes: SHORT_MINUTES,
    });
    surroundings.print(
      `${headline(flags, model, relay.status())}\n\n${banner(host, relay.port, surroundings, invite, relay.certificates)}`,
    );
    if (flags.discover) await Promise.race([discover(relay.desks, surroundings), interrupted]);
    await interrupted;
  } finally {
    await relay.close();
  }
}

export function addServe(program: Command, surroundings: Surroundings): void {
  program
    .option('--desk <host[:port]>', 'mix on the desk at this address, for this run', parseDesk)
    .addOption(
      new Option('--demo [model]', 'mix on a simulated desk, as also happens until a desk has been chosen')
        .argParser(parseModel)
        .conflicts('desk'),
    )
    .addOption(
      new Option('--discover', 'list the desks on the network, and remember the one chosen').conflicts([
        'desk',
        'demo',
      ]),
    )
    .option('--scene <file>', 'open this .scn, .snp or .chn file in the demo')
    .option('--port <number>', 'port of the page; 0 takes a free one', parsePort, DEFAULT_PORT)
    .option('--host <address>', 'listen on this address alone (default: every interface)', parseHost)
    .option<string[]>(
      '--allow-host <name>',
      'also accept this host name in the URL; may be repeated',
      (name, names = []) => [...names, parseHost(name)],
    )
    .option(
      '--data-dir <folder>',
      'keep settings and invitations here (default: this user’s data folder)',
      parseFolder,
    )
    .option('--https', 'serve https, with a certificate from the relay’s own authority')
    .option('--cert <file>', 'serve https with this PEM certificate instead')
    .option('--key <file>', 'the private key of --cert')
    .allowExcessArguments()
    .action((flags: ServeFlags) => {
      const [word] = program.args;
      if (word === undefined) return serve(flags, surroundings);
      throw new Error(`There is no command ${quote(word)}, so see "faderwire --help".`);
    });
}
