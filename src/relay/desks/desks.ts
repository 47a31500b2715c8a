import { isIP } from 'node:net';
import { describeFile, quoteName, readSceneFile } from '../../desk/files/scene-file.ts';
import type { NamedBytes, SceneFile } from '../../desk/files/scene-file.ts';
import { familyOf } from '../../desk/models.ts';
import { quote } from '../../desk/parsed.ts';
import type { DeskChoice, DeskOffer, FoundDesk } from '../../wire/desk-choice.ts';
import { SILENCE_MS, type RelayStatus } from '../../wire/relay-messages.ts';
import type { DataFolder } from '../data-file.ts';
import { findDesks } from '../discovery.ts';
import { openDeskLink, type DeskLink, type DeskLinkOptions } from '../link/desk-link.ts';
import { resolveHost, systemResolver, type Resolver } from '../link/resolve.ts';
import { addressText, parseDesk, type DeskTarget } from './address.ts';
import { openDeskMemory } from './memory.ts';

/** The demo's desk, as an editor of files. */
export interface Editor {
  readonly model: string;
  load(file: SceneFile): void;
  fileName(): string | undefined;
  savedFile(): NamedBytes | undefined;
}

/** What a demo starts with, where that is not the usual. */
export interface Opening {
  readonly model: string;
  readonly file: SceneFile;
}

export interface DesksOptions {
  /** What to start with. `remembered` is the demo until a desk has been chosen; `none` waits for a choice. */
  readonly desk: DeskTarget | 'remembered' | 'demo' | 'none';
  /** The desk at that address is a simulator, and every page says so. */
  readonly demo?: boolean;
  /** Without it there is no demo to choose. */
  startDemo?(opening?: Opening): Promise<DeskTarget & Editor & { close(): Promise<void> }>;
  /** Where a search asks. Without it, nowhere. */
  discoveryTargets?(): readonly DeskTarget[];
  readonly resolve?: Resolver;
  log?(line: string): void;
}

/** Which desk the relay is linked to. Its failures are sentences, and leave the current desk in place. */
export interface Desks extends Pick<DeskLink, 'session'> {
  start(): Promise<void>;
  status(): RelayStatus;
  offer(): DeskOffer;
  find(): Promise<readonly FoundDesk[]>;
  /** Switches, and remembers the choice. */
  choose(choice: DeskChoice): Promise<void>;
  /** Opens a file in the demo. A scene starts it afresh; anything else is laid over it. */
  open(file: SceneFile): Promise<void>;
  place(): Readonly<Omit<Place, 'close'>> | undefined;
  close(): Promise<void>;
}

export interface DeskListeners extends Omit<DeskLinkOptions, 'ip' | 'port' | 'onStatus'> {
  onStatus(): void;
  /** The link is about to close, and waits for what this returns. */
  onLeave?(): Promise<void> | undefined;
  /** The last desk is gone, and the next has not been asked anything yet. */
  onSwitch(): void;
}

interface Place {
  readonly target: DeskTarget;
  readonly demo: boolean;
  ip?: string;
  readonly editor?: Editor;
  close?(): Promise<void>;
}

const LOOK_UP_AGAIN_MS = 3000;

function sentenceFor({ link, address, desk }: RelayStatus): string | undefined {
  if (link === 'offline') {
    return `No reply from a desk at ${address}; check that it is on, on this network and at that address (still trying).`;
  }
  if (!desk || link === 'syncing') return undefined;
  if (link === 'unsupported')
    return `The desk at ${address} is a ${quote(desk.model)}, which Faderwire cannot control.`;
  return `Connected to ${quote(desk.name)}, model ${quote(desk.model)}, at ${address}.`;
}

export function createDesks(
  options: DesksOptions,
  folder: DataFolder,
  listeners: () => DeskListeners,
): Desks {
  const { resolve = systemResolver, log } = options;
  const memory = openDeskMemory(folder);
  let place: Place | undefined;
  let link: DeskLink | undefined;
  let verdict: NodeJS.Timeout | undefined;
  let said: string | undefined;
  let found: readonly FoundDesk[] | undefined;
  let search: Promise<readonly FoundDesk[]> | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  let isClosed = false;

  const status = (): RelayStatus => ({
    link: 'offline',
    progress: 0,
    ...link?.status(),
    demo: place?.demo ?? false,
    file: place?.editor?.fileName(),
    address: place ? addressText(place.target) : '',
  });

  function narrate(): void {
    const sentence = sentenceFor(status());
    if (sentence && sentence !== said) log?.((said = sentence));
  }

  async function placeOf(target: DeskTarget, demo = false): Promise<Place> {
    const instead = 'the IP address shown on the desk under Setup, Network';
    return { target, demo, ip: await resolveHost(target.host, instead, resolve) };
  }

  async function demoPlace(opening?: Opening): Promise<Place> {
    if (!options.startDemo) throw new Error('This relay has no demo.');
    const editor = await options.startDemo(opening);
    const { host, port, close } = editor;
    return { target: { host, port }, demo: true, ip: host, editor, close };
  }

  function connect(to: Place): void {
    if (place !== to) return;
    const { ip, target } = to;
    if (ip === undefined) {
      // The desk's name may appear only once the desk, or the router, has been switched on.
      return void resolve(target.host).then(
        (address) => connect(Object.assign(to, { ip: address })),
        () => setTimeout(() => connect(to), LOOK_UP_AGAIN_MS).unref(),
      );
    }
    const { onStatus, ...rest } = listeners();
    link = openDeskLink({
      ...rest,
      ip,
      port: target.port,
      onStatus() {
        onStatus();
        narrate();
      },
    });
  }

  async function moveTo(next: Place | undefined): Promise<void> {
    const leaving = link && listeners().onLeave?.();
    if (leaving) await leaving;
    if (isClosed && next) return next.close?.();
    const last = place;
    clearTimeout(verdict);
    link?.close();
    [link, place] = [undefined, next];
    if (last) listeners().onSwitch();
    else listeners().onStatus();
    if (next) {
      verdict = setTimeout(narrate, SILENCE_MS);
      connect(next);
    }
    await last?.close?.();
  }

  function inTurn(work: () => Promise<void>): Promise<void> {
    const done = turn.then(work);
    turn = done.catch(() => undefined);
    return done;
  }

  async function firstPlace(): Promise<Place | undefined> {
    const { desk, demo } = options;
    if (typeof desk === 'object') return placeOf(desk, demo);
    if (desk === 'none') return undefined;
    const { address } = memory.read();
    if (desk === 'demo' || address === null) return demoPlace();
    const target = parseDesk(address);
    return { target, demo: false, ip: isIP(target.host) ? target.host : undefined };
  }

  async function choose(choice: DeskChoice): Promise<void> {
    if ('address' in choice) {
      const next = await placeOf(parseDesk(choice.address.trim()));
      const address = addressText(next.target);
      if (place?.close && next.ip === place.ip && next.target.port === place.target.port)
        throw new Error(`${address} is the demo itself, so give the address of a real desk.`);
      if (address !== status().address || next.ip !== place?.ip) await moveTo(next);
      memory.write({ address });
    } else {
      if (!place?.demo) await moveTo(await demoPlace());
      memory.write({ address: null });
    }
  }

  async function open(file: SceneFile): Promise<void> {
    if (!place?.demo)
      throw new Error(
        `${quoteName(file.name)} was not opened: only the demo opens files, and a real desk is compared with them.`,
      );
    const { editor } = place;
    const fitting = editor && readSceneFile(file.name, file.bytes, familyOf(editor.model));
    if (fitting?.ok && fitting.value.kind !== 'scene') {
      editor?.load(fitting.value);
      return listeners().onStatus();
    }
    const openName = editor?.fileName();
    if (file.kind !== 'scene' && openName !== undefined)
      throw new Error(
        `${quoteName(file.name)} is an ${describeFile(file)}, which does not fit ${quoteName(openName)}.`,
      );
    await moveTo(
      await demoPlace(
        editor && fitting?.ok ? { model: editor.model, file: fitting.value } : { model: file.model, file },
      ),
    );
  }

  return {
    status,
    place: () => place,
    open: (file) => inTurn(() => open(file)),
    session: () => link?.session(),
    start: () => inTurn(async () => moveTo(await firstPlace())),
    choose: (choice) => inTurn(() => choose(choice)),
    offer: () => ({ hasDemo: options.startDemo !== undefined, desks: found }),
    // People who ask at the same time share one search, which also limits its rate.
    find: async () =>
      (search ??= findDesks(options.discoveryTargets?.() ?? [])
        .then((desks) => (found = desks))
        .finally(() => (search = undefined))),
    close() {
      isClosed = true;
      return moveTo(undefined);
    },
  };
}
