import { lookup } from 'node:dns/promises';
import { isIPv4 } from 'node:net';
import { quote } from '../../desk/parsed.ts';

/** The IPv4 address of a desk, which speaks nothing else. */
export async function resolveDesk(host: string): Promise<string> {
  if (isIPv4(host)) return host;
  try {
    return (await lookup(host, { family: 4 })).address;
  } catch (cause) {
    throw new Error(
      `No host is called ${quote(host)}; give the IP address shown on the desk under Setup, Network.`,
      { cause },
    );
  }
}
