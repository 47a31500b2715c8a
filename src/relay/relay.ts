import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { quote } from '../desk/parsed.ts';
import { SILENCE_MS, type RelayStatus } from '../wire/relay-messages.ts';
import { createHub } from './clients/hub.ts';
import { openDeskLink, type DeskLink } from './link/desk-link.ts';
import { resolveDesk } from './link/resolve.ts';
import { createSite } from './web/site.ts';

export interface RelayOptions {
  readonly desk: { readonly host: string; readonly port?: number };
  /** The desk is the simulator, and every page says so. */
  readonly demo?: boolean;
  /** The address to listen on; all of them by default. */
  readonly host?: string;
  readonly port: number;
  readonly allowHosts?: readonly string[];
  readonly pageDir: string;
  /** Where settings and invitations are kept. Without it they last until the relay stops. */
  readonly dataDir?: string;
  log?(line: string): void;
}

export interface Relay {
  readonly port: number;
  status(): RelayStatus;
  close(): Promise<void>;
}

function sentenceFor({ link, address, desk }: RelayStatus): string | undefined {
  if (link === 'offline') {
    return `No reply from a desk at ${address}; check that it is on, on this network and at that address (still trying).`;
  }
  if (!desk || link === 'syncing') return undefined;
  if (link === 'unsupported')
    return `The desk at ${address} is a ${quote(desk.model)}, which Faderwire cannot control.`;
  return `Connected to ${quote(desk.name)}, model ${quote(desk.model)}, at ${address}.`;
}

export async function startRelay(options: RelayOptions): Promise<Relay> {
  const { desk, demo = false, allowHosts = [], pageDir, log } = options;
  const ip = await resolveDesk(desk.host);
  const address = desk.port ? `${desk.host}:${desk.port}` : desk.host;
  let link: DeskLink | undefined = undefined;
  const status = (): RelayStatus => ({ link: 'offline', progress: 0, ...link?.status(), demo, address });

  let said: string | undefined;
  const narrate = (): void => {
    const sentence = sentenceFor(status());
    if (sentence && sentence !== said) log?.((said = sentence));
  };

  const hub = createHub({ session: () => link?.session(), status });
  const server = createSite({ pageDir, allowHosts, routes: [], onSocket: hub.add });
  try {
    await once(server.listen(options.port, options.host), 'listening');
  } catch (error) {
    hub.close();
    throw error;
  }
  link = openDeskLink({
    ip,
    port: desk.port,
    audience: hub.audience,
    onChange: hub.changed,
    onSession: hub.restarted,
    onStatus() {
      hub.statusChanged();
      narrate();
    },
  });
  const firstVerdict = setTimeout(narrate, SILENCE_MS);

  return {
    port: (server.address() as AddressInfo).port,
    status,
    async close() {
      clearTimeout(firstVerdict);
      link.close();
      hub.close();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
