import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { RelayStatus } from '../wire/relay-messages.ts';
import { createHub } from './clients/hub.ts';
import { openDataFolder } from './data-file.ts';
import { createDesks, type Desks, type DesksOptions } from './desks/desks.ts';
import { deskRoutes } from './desks/routes.ts';
import { createSite } from './web/site.ts';

export interface RelayOptions extends DesksOptions {
  /** The address to listen on; all of them by default. */
  readonly host?: string;
  readonly port: number;
  readonly allowHosts?: readonly string[];
  readonly pageDir: string;
  /** Where settings and invitations are kept. Without it they last until the relay stops. */
  readonly dataDir?: string;
}

export interface Relay {
  readonly port: number;
  readonly desks: Desks;
  status(): RelayStatus;
  close(): Promise<void>;
}

export async function startRelay(options: RelayOptions): Promise<Relay> {
  const { allowHosts = [], pageDir, log } = options;
  const folder = openDataFolder(options.dataDir, log);
  const desks: Desks = createDesks(options, folder, () => ({
    audience: hub.audience,
    onChange: hub.changed,
    onSession: hub.restarted,
    onStatus: hub.statusChanged,
    // A move meant for the last desk may still be on its way. It dies with its socket, and pages connect afresh.
    onSwitch: hub.dropClients,
  }));
  const { session, status } = desks;
  const hub = createHub({ session, status });
  const server = createSite({ pageDir, allowHosts, routes: deskRoutes(desks), onSocket: hub.add });
  try {
    await once(server.listen(options.port, options.host), 'listening');
    await desks.start();
  } catch (error) {
    server.close();
    hub.close();
    throw error;
  }

  return {
    port: (server.address() as AddressInfo).port,
    desks,
    status,
    async close() {
      const unlinked = desks.close();
      hub.close();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await Promise.all([closed, unlinked]);
    },
  };
}
