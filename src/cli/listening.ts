import { resolveHost } from '../relay/link/resolve.ts';
import type { Surroundings } from './surroundings.ts';

/** A host's address, or an error that says which flag to correct. */
export const addressOf = (host: string, flag: string, { resolve }: Surroundings): Promise<string> =>
  resolveHost(host, `${flag} an IP address`, resolve);

/** Waits for a server to start, and turns the system's reasons for refusing into what to do about them. */
export async function listening<Server>(start: Promise<Server>, port: number, host = ''): Promise<Server> {
  try {
    return await start;
  } catch (cause) {
    const foreign = `This computer has no address ${host} to listen on, so give --host one of its own or leave it out.`;
    const sentences: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use, so stop the program that has it or choose another with --port.`,
      EACCES: `This user may not listen on port ${port}, so choose one above 1023 with --port.`,
      EADDRNOTAVAIL: foreign,
      EAFNOSUPPORT: foreign,
    };
    const sentence = sentences[(cause as NodeJS.ErrnoException).code ?? ''];
    throw sentence ? new Error(sentence, { cause }) : cause;
  }
}
