import { isIPv6 } from 'node:net';
import type { Command } from 'commander';
import { startSimulator } from '../simulator/simulator.ts';
import { DEFAULT_MODEL, familyOfModel, parseHost, parseModel, parsePort } from './flags.ts';
import { addressOf, listening } from './listening.ts';
import { fileToOpen } from './scene-source.ts';
import type { Surroundings } from './surroundings.ts';

interface SimulateFlags {
  readonly model?: string;
  readonly scene?: string;
  readonly port?: number;
  readonly host: string;
}

async function simulate(flags: SimulateFlags, surroundings: Surroundings): Promise<void> {
  const file = await fileToOpen(flags.scene, flags.model);
  const { model = file?.model ?? DEFAULT_MODEL, port = familyOfModel(model).port } = flags;
  if (isIPv6(flags.host)) throw new Error('A desk speaks only IPv4, so give --host an IPv4 address.');
  const host = await addressOf(flags.host, '--host', surroundings);
  const simulator = await listening(startSimulator({ model, host, port, file }), port, host);
  const interrupted = surroundings.interrupted();
  surroundings.print(`Simulating an ${model} on UDP ${host}:${simulator.port}. Press Ctrl+C to stop.`);
  await interrupted;
  await simulator.close();
}

export function addSimulate(program: Command, surroundings: Surroundings): void {
  program
    .command('simulate')
    .description('run a simulated desk on UDP, with no relay')
    .option('--model <model>', `the desk to simulate (default: the file's, or ${DEFAULT_MODEL})`, parseModel)
    .option('--scene <file>', 'start with this .scn, .snp or .chn file')
    .option('--port <number>', "UDP port; 0 takes a free one (default: the model's own)", parsePort)
    .option('--host <address>', 'listen on this address', parseHost, '127.0.0.1')
    .action((flags: SimulateFlags) => simulate(flags, surroundings));
}
