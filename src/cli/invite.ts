import { type Command, Option } from 'commander';
import { ACCESS, joinLink, SHORT_MINUTES } from '../wire/access-calls.ts';
import type { AccessOverview, Keys } from '../wire/access-calls.ts';
import { invitationLines } from './banner.ts';
import { DEFAULT_PORT, parsePort } from './flags.ts';
import type { Surroundings } from './surroundings.ts';

interface InviteFlags {
  readonly port: number;
  readonly role: 'engineer' | 'musician' | 'viewer';
  readonly mix?: string;
  readonly name?: string;
  readonly minutes: number;
}

const PATIENCE_MS = 5000;

async function ask<Answer>(port: number, path: string, body?: object): Promise<Answer> {
  const answer = (await fetch(`http://127.0.0.1:${port}${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(PATIENCE_MS),
  })
    .then((response) => response.json())
    .catch((cause: unknown) => {
      const advice = 'start one that listens there, or give its --port';
      throw new Error(`No relay answers at 127.0.0.1:${port}, so ${advice}.`, { cause });
    })) as Answer & { error?: string };
  if (answer.error) throw new Error(answer.error);
  return answer;
}

async function invite(flags: InviteFlags, surroundings: Surroundings): Promise<void> {
  const { port, role, mix, name = `Invited ${role}`, minutes } = flags;
  if ((role === 'musician') !== (mix !== undefined))
    throw new Error(
      'A musician needs a mix and nobody else has one, so give both --role musician and --mix.',
    );
  const { scheme, hosts } = await ask<AccessOverview>(port, ACCESS.overview);
  const { keys } = await ask<{ keys: Keys }>(port, ACCESS.invite, { name, grant: { role, mix }, minutes });
  const origin = `${scheme}://${hosts[0] ?? `127.0.0.1:${port}`}`;
  const lines = invitationLines(origin, { keys, role, minutes }, surroundings.colour);
  surroundings.print([...lines, `  As a link: ${joinLink(origin, keys.secret)}`].join('\n'));
}

export function addInvite(program: Command, surroundings: Surroundings): void {
  program
    .command('invite')
    .description('print an invitation to the relay that is running on this computer')
    .addOption(
      new Option('--role <role>', 'what the device may do')
        .choices(['engineer', 'musician', 'viewer'])
        .default('engineer'),
    )
    .option('--mix <bus>', 'a musician’s bus, such as /bus/03')
    .option('--name <name>', 'who it is for')
    .option('--minutes <number>', 'how long it can be used', Number, SHORT_MINUTES)
    .option('--port <number>', 'port of the relay', parsePort, DEFAULT_PORT)
    .action((flags: InviteFlags) => invite(flags, surroundings));
}
