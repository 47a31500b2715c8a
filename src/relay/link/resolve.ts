import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { quote } from '../../desk/parsed.ts';

/** Gives the IPv4 address of a name. */
export type Resolver = (host: string) => Promise<string>;

export const systemResolver: Resolver = async (host) => (await lookup(host, { family: 4 })).address;

/** A host's address, or an error that says what to give `instead`. */
export async function resolveHost(host: string, instead: string, resolve: Resolver): Promise<string> {
  if (isIP(host)) return host;
  try {
    return await resolve(host);
  } catch (cause) {
    throw new Error(`The host ${quote(host)} was not found, so check the spelling or give ${instead}.`, {
      cause,
    });
  }
}
