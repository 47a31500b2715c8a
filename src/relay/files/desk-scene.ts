// Reading a whole desk as a scene file, on a socket of its own, so that mixing goes on undisturbed.
import type { Family } from '../../desk/family.ts';
import { mayLack, sceneHeader, sceneNodes } from '../../desk/files/layout.ts';
import { DESK_PORTS, familyOf } from '../../desk/models.ts';
import { quote } from '../../desk/parsed.ts';
import { text } from '../../desk/spec.ts';
import { fitText } from '../../desk/values.ts';
import { identityOf, nodeReplyLine, nodeRequest, type DeskIdentity } from '../../wire/desk-messages.ts';
import { message, type OscMessage } from '../../wire/osc.ts';
import { SILENCE_MS } from '../../wire/relay-messages.ts';
import { addressText } from '../desks/address.ts';
import { openDeskSocket } from '../link/desk-socket.ts';

export interface DeskScene {
  readonly desk: DeskIdentity;
  readonly bytes: Uint8Array;
  /** Without the header. */
  readonly lineCount: number;
}

const IN_FLIGHT = 16;
const TRIES = 16;
const FIRST_WAIT_MS = 50;
const LONGEST_WAIT_MS = 400;
const TICK_MS = 10;
const PROBES = 8;
const NAMED = 8;
const TITLE = text('title', 16);

function identify(ip: string, port: number | undefined): Promise<{ desk: DeskIdentity; port: number }> {
  const ports = port === undefined ? DESK_PORTS : [port];
  return new Promise((resolve, reject) => {
    let probes = 0;
    const socket = openDeskSocket(ip, (reply, from) => {
      const desk = ports.includes(from) && identityOf(reply);
      if (desk) finish(() => resolve({ desk, port: from }));
    });
    function finish(settle: () => void): void {
      clearInterval(timer);
      socket.close();
      settle();
    }
    function probe(): void {
      if ((probes += 1) <= PROBES) return ports.forEach((each) => socket.send(message('/xinfo'), each));
      const where = addressText({ host: ip, port });
      finish(() => reject(new Error(`No desk answered at ${where}, so nothing was saved.`)));
    }
    const timer = setInterval(probe, SILENCE_MS / PROBES);
    probe();
  });
}

/** The lines that arrived. It stops early once the desk has failed `IN_FLIGHT` lines that it must have. */
function gather(
  ip: string,
  port: number,
  paths: string[],
  isOptional: (path: string) => boolean,
): Promise<Map<string, string>> {
  return new Promise((resolve) => {
    const lines = new Map<string, string>();
    const asked = new Map<string, { tries: number; at: number }>();
    const wanted = new Set(paths);
    let [next, failed, roundTrip] = [0, 0, 0];

    function ask(path: string, tries: number): void {
      asked.set(path, { tries, at: performance.now() });
      socket.send(nodeRequest(path), port);
    }

    function fill(): void {
      for (; asked.size < IN_FLIGHT && next < paths.length; next += 1) ask(paths[next] ?? '', 1);
      if (asked.size > 0 && failed < IN_FLIGHT) return;
      clearInterval(timer);
      socket.close();
      resolve(lines);
    }

    function receive(reply: OscMessage, from: number): void {
      // One reply must stay one line of the file, whatever is in a name.
      const line =
        nodeReplyLine(reply)
          ?.replace(/[\r\n]+$/, '')
          .replace(/[\r\n]/g, ' ') ?? '';
      const path = /^(\S+) +\S/.exec(line)?.[1];
      if (from !== port || path === undefined || !wanted.has(path)) return;
      const request = asked.get(path);
      if (request?.tries === 1) roundTrip += (performance.now() - request.at - roundTrip) / 8;
      lines.set(path, line);
      if (asked.delete(path)) fill();
    }

    function retry(): void {
      const now = performance.now();
      for (const [path, { tries, at }] of asked) {
        const wait = Math.max(3 * roundTrip, Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 1.2 ** (tries - 1)));
        if (now - at < wait) continue;
        if (tries < (isOptional(path) ? TRIES / 2 : TRIES)) ask(path, tries + 1);
        else if (asked.delete(path) && !isOptional(path)) failed += 1;
      }
      fill();
    }

    const socket = openDeskSocket(ip, receive);
    const timer = setInterval(retry, TICK_MS);
    fill();
  });
}

function familyOfDesk({ model }: DeskIdentity): Family {
  const family = familyOf(model);
  if (family) return family;
  throw new Error(
    `The desk is a ${quote(model)}, whose scenes Faderwire does not know, so nothing was saved.`,
  );
}

/** Every line of the desk as it prints it, or an error that names the lines that did not come. It writes nothing. */
export async function readDeskScene(
  ip: string,
  port: number | undefined,
  title?: string,
): Promise<DeskScene> {
  const found = await identify(ip, port);
  const { desk } = found;
  const family = familyOfDesk(desk);
  const paths = [...sceneNodes(family).keys()];
  const isOptional = (path: string): boolean => mayLack(family, desk.firmware, path);
  const lines = await gather(ip, found.port, paths, isOptional);
  const missing = paths.filter((path) => !lines.has(path) && !isOptional(path));
  if (missing.length > 0) {
    const more = missing.length > NAMED ? ` and ${missing.length - NAMED} more` : '';
    const named = `${missing.slice(0, NAMED).join(', ')}${more}`;
    throw new Error(
      `The desk did not send ${missing.length} of its ${paths.length} lines (${named}), so nothing was saved.`,
    );
  }
  const header = sceneHeader(family, fitText(TITLE, title ?? desk.name), desk.firmware);
  const whole = [header, ...paths.map((path) => lines.get(path))].filter((line) => line !== undefined);
  return { desk, bytes: new TextEncoder().encode(`${whole.join('\n')}\n`), lineCount: lines.size };
}
