import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { RelayStatus } from '../wire/relay-messages.ts';
import { createDoor } from './access/door.ts';
import { engineerRoutes } from './access/engineer-routes.ts';
import { joinRoutes } from './access/join-routes.ts';
import { isLocal } from './access/local.ts';
import { openRegister, type Register } from './access/register.ts';
import { createHub } from './clients/hub.ts';
import { openDataFolder } from './data-file.ts';
import { createDesks, type Desks, type DesksOptions } from './desks/desks.ts';
import { deskRoutes } from './desks/routes.ts';
import { sceneRoutes } from './files/routes.ts';
import type { Certificates } from './https/certificates.ts';
import { openCertificates, type HttpsOptions } from './https/choice.ts';
import { httpsOnly } from './https/guide.ts';
import { addTls } from './https/shared-port.ts';
import { hostAndPort, networkHosts, ownInterfaces } from './web/addresses.ts';
import { limitConnections } from './web/connections.ts';
import { createSite } from './web/site.ts';

export interface RelayOptions extends DesksOptions, Omit<HttpsOptions, 'log'> {
  readonly port: number;
  readonly pageDir: string;
  /** Where settings and invitations are kept. Without it they last until the relay stops. */
  readonly dataDir?: string;
}

export interface Relay {
  readonly port: number;
  /** Undefined on plain http. */
  readonly certificates: Certificates | undefined;
  readonly desks: Desks;
  status(): RelayStatus;
  readonly invite: Register['invite'];
  close(): Promise<void>;
}

export async function startRelay(options: RelayOptions): Promise<Relay> {
  const { allowHosts = [], pageDir, log, interfaces = ownInterfaces } = options;
  const folder = openDataFolder(options.dataDir, log);
  const certificates = await openCertificates(options, folder);
  const scheme = certificates ? 'https' : 'http';
  const desks: Desks = createDesks(options, folder, () => ({
    audience: hub.audience,
    onChange: hub.changed,
    onSession: hub.restarted,
    onStatus: hub.statusChanged,
    onLeave: hub.talk.leave,
    // A move meant for the last desk may still be on its way. It dies with its socket, and pages connect afresh.
    onSwitch: hub.dropClients,
  }));
  const { session, status } = desks;
  const hub = createHub({ session, status });
  const register = openRegister(folder);
  const door = createDoor(register, status);
  function hosts(): string[] {
    const bound = server.address() as AddressInfo;
    const addresses = networkHosts(bound.address, interfaces);
    return (certificates?.linkHosts(addresses) ?? addresses).map((host) => hostAndPort(host, bound.port));
  }
  const server = createSite({
    pageDir,
    allowHosts: [...allowHosts, ...(certificates?.names ?? [])],
    httpsOnly: certificates && httpsOnly(certificates.authority),
    routes: [
      ...joinRoutes(register, door, log),
      ...engineerRoutes({ register, door, status, scheme, hosts, problems: folder.problems }),
      ...deskRoutes(desks),
      ...sceneRoutes(desks),
    ],
    grantOf: door.grantOf,
    onSocket: (socket, request) =>
      hub.add(socket, door.enter(socket, request), isLocal(request) ? undefined : door.deviceOf(request)?.id),
  });
  let endTls: (() => void) | undefined;
  try {
    endTls = certificates && (await addTls(server, certificates, log));
    limitConnections(server);
    await once(server.listen(options.port, options.host), 'listening');
    await desks.start();
  } catch (error) {
    server.close();
    endTls?.();
    hub.close();
    door.close();
    throw error;
  }

  return {
    port: (server.address() as AddressInfo).port,
    certificates,
    desks,
    status,
    invite: register.invite,
    async close() {
      const unlinked = desks.close();
      hub.close();
      door.close();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      endTls?.();
      await Promise.all([closed, unlinked]);
    },
  };
}
