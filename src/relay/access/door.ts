import type { IncomingMessage } from 'node:http';
import type { WebSocket } from 'ws';
import type { RelayStatus } from '../../wire/relay-messages.ts';
import { ENGINEER, VIEWER, type Grant } from '../../wire/roles.ts';
import { isLocal, peerOf } from './local.ts';
import type { Device, Holder, Register } from './register.ts';
import { tokenOf } from './tokens.ts';

/** What a socket may do at this moment; undefined once its device has been revoked. */
export type Pass = () => Grant | undefined;

export interface Visit {
  /** Undefined for the relay's own computer. */
  readonly deviceId: string | undefined;
  readonly address: string;
}

/** Decides who a request is, and keeps track of the sockets that it has let in. */
export interface Door {
  deviceOf(request: IncomingMessage): Device | undefined;
  /** Undefined for a device that has not joined. */
  grantOf(request: IncomingMessage): Grant | undefined;
  enter(socket: WebSocket, request: IncomingMessage): Pass;
  visits(): Visit[];
  /** Names the desk that the relay is on. */
  desk(): string | undefined;
  /** Whether this is a musician who was invited to another desk than that. */
  isDisplaced(holder: Holder): boolean;
  /** Closes the sockets of devices that are no longer remembered. */
  evict(): void;
  close(): void;
}

// Another relay that shares the data folder may have revoked a device.
const RECHECK_MS = 2000;

export function createDoor(register: Register, status: () => RelayStatus): Door {
  const sockets = new Map<WebSocket, Visit>();
  let remembered = new Set<string>();

  // Not by address, which DHCP may change, or hand to another desk.
  function desk(): string | undefined {
    const { desk: found, demo } = status();
    return found && `${found.name} (${demo ? 'demo ' : ''}${found.model})`;
  }

  const isDisplaced = (holder: Holder): boolean =>
    holder.grant.role === 'musician' && (desk() ?? holder.desk) !== holder.desk;

  // Bus 3 of another desk is somebody else's ears, or the PA.
  const grantHere = (device: Device): Grant => (isDisplaced(device) ? VIEWER : device.grant);

  function deviceOf(request: IncomingMessage): Device | undefined {
    const token = tokenOf(request);
    return token === undefined ? undefined : register.deviceWith(token);
  }

  function evict(): void {
    remembered = new Set(register.devices().map(({ id }) => id));
    for (const [socket, { deviceId }] of sockets) {
      if (deviceId !== undefined && !remembered.has(deviceId)) socket.terminate();
    }
  }

  const timer = setInterval(evict, RECHECK_MS).unref();

  return {
    deviceOf,
    desk,
    isDisplaced,
    evict,
    grantOf(request) {
      if (isLocal(request)) return ENGINEER;
      const device = deviceOf(request);
      return device && grantHere(device);
    },
    enter(socket, request) {
      const local = isLocal(request);
      const device = local ? undefined : deviceOf(request);
      sockets.set(socket, { deviceId: device?.id, address: peerOf(request) });
      socket.on('close', () => sockets.delete(socket));
      if (local) return () => ENGINEER;
      if (device) remembered.add(device.id);
      else socket.terminate();
      return () => (device && remembered.has(device.id) ? grantHere(device) : undefined);
    },
    visits: () => [...sockets.values()],
    close: () => clearInterval(timer),
  };
}
