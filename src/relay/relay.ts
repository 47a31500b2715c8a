import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { RelayStatus } from '../wire/relay-messages.ts';
import { createDoor } from './access/door.ts';
import { engineerRoutes } from './access/engineer-routes.ts';
import { joinRoutes } from './access/join-routes.ts';
import { openRegister, type Register } from './access/register.ts';
import { createHub } from './clients/hub.ts';
import { openDataFolder } from './data-file.ts';
import { createDesks, type Desks, type DesksOptions } from './desks/desks.ts';
import { deskRoutes } from './desks/routes.ts';
import { hostAndPort, networkHosts, ownInterfaces } from './web/addresses.ts';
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
  readonly invite: Register['invite'];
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
  const register = openRegister(folder);
  const door = createDoor(register, status);
  function hosts(): string[] {
    const bound = server.address() as AddressInfo;
    return networkHosts(bound.address, ownInterfaces).map((host) => hostAndPort(host, bound.port));
  }
  const server = createSite({
    pageDir,
    allowHosts,
    routes: [
      ...joinRoutes(register, door, log),
      ...engineerRoutes({ register, door, status, hosts, problems: folder.problems }),
      ...deskRoutes(desks),
    ],
    grantOf: door.grantOf,
    onSocket: (socket, request) => hub.add(socket, door.enter(socket, request)),
  });
  try {
    await once(server.listen(options.port, options.host), 'listening');
    await desks.start();
  } catch (error) {
    server.close();
    hub.close();
    door.close();
    throw error;
  }

  return {
    port: (server.address() as AddressInfo).port,
    desks,
    status,
    invite: register.invite,
    async close() {
      const unlinked = desks.close();
      hub.close();
      door.close();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await Promise.all([closed, unlinked]);
    },
  };
}
