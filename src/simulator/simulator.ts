import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import type { SceneFile } from '../desk/files/scene-file.ts';
import { familyOf } from '../desk/models.ts';
import { quote } from '../desk/parsed.ts';
import { decode, encode, message, type OscMessage } from '../wire/osc.ts';
import { createDesk, type SimulatedDesk } from './desk.ts';

/** A datagram as it arrived. One that is no OSC message has an empty address. */
export interface Received extends OscMessage {
  /** The sender's port. */
  readonly port: number;
  readonly bytes: Uint8Array;
}

export interface SimulatorOptions {
  /** As `/xinfo` gives it. The default is X32. */
  readonly model?: string;
  readonly name?: string;
  /** `other` plays the second of two orders that sources dispute. */
  readonly dialect?: 'usual' | 'other';
  /** The default is loopback. */
  readonly host?: string;
  /** The default is a free port. */
  readonly port?: number;
  /** False starts from factory defaults. */
  readonly band?: boolean;
  /** A file to open. A scene takes the place of the band, and names the model unless one is given. */
  readonly file?: SceneFile;
  /** Milliseconds, for leases. */
  readonly clock?: { now(): number };
  /** Called for every datagram, once the desk has acted on it. */
  readonly onReceive?: (received: Received) => void;
}

export interface Simulator extends Pick<SimulatedDesk, 'get' | 'set' | 'load' | 'fileName' | 'savedFile'> {
  readonly model: string;
  readonly host: string;
  readonly port: number;
  close(): Promise<void>;
}

function ownAddress(bound: string): string {
  if (bound !== '0.0.0.0') return bound;
  const addresses = Object.values(networkInterfaces()).flatMap((each) => each ?? []);
  return addresses.find(({ family, internal }) => family === 'IPv4' && !internal)?.address ?? '127.0.0.1';
}

async function bind(host: string, port: number): Promise<Socket> {
  // In the demo one thread is both ends, so a burst of requests has to wait in the buffer.
  const socket = createSocket({ type: 'udp4', recvBufferSize: 1 << 20 });
  try {
    await once(socket.bind(port, host), 'listening');
  } catch (error) {
    socket.close();
    throw error;
  }
  // A client that has gone away is no concern of a desk's.
  return socket.on('error', () => undefined);
}

/** A desk on UDP, for the demo and for tests. */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const { file, model = file?.model ?? 'X32' } = options;
  const { name = `${model} Demo`, band = file?.kind !== 'scene', clock = performance, onReceive } = options;
  const family = familyOf(model, options.dialect);
  if (!family) throw new Error(`There is no model ${quote(model)} to simulate.`);
  const socket = await bind(options.host ?? '127.0.0.1', options.port ?? 0);
  const { address: host, port } = socket.address();
  let closed: Promise<void> | undefined;

  const desk = createDesk({
    family,
    identity: { ip: ownAddress(host), name, model },
    band,
    now: () => clock.now(),
    send(answer, to) {
      if (!closed && to.port !== 0) socket.send(encode(answer), to.port, to.address);
    },
  });

  try {
    if (file) desk.load(file);
  } catch (error) {
    desk.close();
    socket.close();
    throw error;
  }

  socket.on('message', (bytes, from) => {
    const request = decode(bytes);
    if (request) desk.receive(request, from);
    onReceive?.({ ...(request ?? message('')), port: from.port, bytes });
  });

  return {
    host,
    port,
    model,
    load: desk.load,
    fileName: desk.fileName,
    savedFile: desk.savedFile,
    get: desk.get,
    set: desk.set,
    close() {
      desk.close();
      return (closed ??= new Promise((resolve) => socket.close(resolve)));
    },
  };
}
