import { governedBy, specOf } from '../../desk/effects/typed.ts';
import type { Action } from '../../desk/actions.ts';
import type { DeskNode, Family, Parameter, Strip } from '../../desk/family.ts';
import { mirroredAddresses, partnerOf, stripsOfLink } from '../../desk/links.ts';
import { wireTypeOf, type WireValue } from '../../desk/spec.ts';
import { checkReport } from '../../desk/values.ts';
import type { OscMessage } from '../../wire/osc.ts';
import { clock } from './clock.ts';
import { readEverything } from './full-read.ts';
import { startMeterFeed, type MeterAudience, type MeterFeed } from './meter-feed.ts';
import { createMirror, type Mirror } from './mirror.ts';
import { createOrders, type Orders } from './orders.ts';
import { createReader } from './reader.ts';
import { watchForRecalls } from './recall-watch.ts';
import { createRefresher, type Refresher } from './refresher.ts';
import { startSweep, type Sweep } from './sweep.ts';
import { createWriter, type Writer } from './writer.ts';

/** One unbroken spell of contact with a desk. Nothing outlives it: the next one starts knowing nothing. */
export interface Session {
  readonly family: Family;
  readonly mirror: Mirror;
  readonly refresher: Refresher;
  readonly writer: Writer;
  readonly meters: MeterFeed;
  readonly orders: Orders;
  /** Sends an action's checked message once, behind earlier writes, and then reads what it alters. False for a repeated recall. */
  act(action: Action, checked: OscMessage): boolean;
  /** A message on the socket that asks. */
  onReply(message: OscMessage): void;
  /** A message on the socket that holds `/xremote`. */
  onPush(message: OscMessage): void;
  /** Reads everything again once a recall has had time to land. */
  expectRecall(): void;
  close(): void;
}

export interface SessionOptions {
  readonly family: Family;
  readonly audience: MeterAudience;
  send(message: OscMessage): void;
  /** Sends from the socket that hears pushes. A lease's stream must not pass for answers from the desk. */
  subscribe(message: OscMessage): void;
  /** `isBulk` marks a value that has not moved, but is one of thousands in the first reading of the desk. */
  onChange(parameter: Parameter, value: WireValue, isBulk: boolean): void;
  onProgress(share: number): void;
}

const FOLLOW_UP_MS = 150;
const SAME_RECALL_MS = 1000;

export function startSession(options: SessionOptions): Session {
  const { family, audience, send, subscribe, onChange, onProgress } = options;
  let sweep: Sweep | undefined;
  let closed = false;
  let lastRecall = { key: '', at: -Infinity };
  let followUpTimer: NodeJS.Timeout | undefined;
  const followers = new Set<DeskNode>();

  const mirror = createMirror(family, (parameter, value, wiped, isFirst) => {
    onChange(parameter, value, isFirst && !sweep);
    if (wiped[0]) {
      writer.drop(wiped);
      readSoon([wiped[0].node.path]);
    }
    if (!sweep || parameter.spec.live) return;
    if (!parameter.root.startsWith('/-') && !isOurs(parameter)) orders.noteChange();
    if (family.recallHints.includes(parameter.address)) recalls.expect();
    else if (!isOurs(parameter) && !parameter.spec.follows) recalls.notice(parameter.address);
    followUp(parameter);
  });
  const meters = startMeterFeed(family, subscribe, audience);
  const reader = createReader(send);
  const writer = createWriter({ mirror, reader, send, onSettled: readPartners });
  const refresher = createRefresher(mirror, reader, writer.isPending);

  const orders = createOrders(reader, () => session);

  const recalls = watchForRecalls({
    onRecall() {
      writer.stopRetrying(() => true);
      const scene = family.currentScene(mirror.read);
      if (scene) readSoon([scene.path]);
    },
    readAgain: () => readEverything(family, refresher),
  });

  const isOurs = (parameter: Parameter): boolean =>
    [
      parameter.address,
      parameter.spec.follows?.type ?? '',
      ...mirroredAddresses(family, parameter, mirror.read),
    ].some(writer.wroteLately);

  /** Some changes rewrite other values, and no source says that a desk pushes those. */
  function followUp(parameter: Parameter): void {
    const paths = family.followersOf(parameter);
    const linked = parameter.root === '/config' ? stripsOfLink(family, parameter.address) : [];
    readSoon(paths, linked);
  }

  function readSoon(paths: readonly string[], linked: readonly Strip[] = []): void {
    if (paths.length + linked.length === 0) return;
    for (const node of family.nodes.values()) {
      if (paths.includes(node.path) || linked.some(({ root }) => root === node.leaves[0]?.root))
        followers.add(node);
    }
    followUpTimer ??= setTimeout(() => {
      followUpTimer = undefined;
      for (const node of followers) void refresher.node(node, 'soon');
      followers.clear();
    }, FOLLOW_UP_MS);
  }

  function readPartners(parameter: Parameter): void {
    // Nothing is learnt of an effect's parameters while its type is being written.
    const [governed] = governedBy(family, parameter.address);
    if (governed) void refresher.node(governed.node, 'soon');
    const strip = family.strips.get(parameter.root);
    const partner = strip && partnerOf(family, strip, mirror.read);
    const addresses = new Set(mirroredAddresses(family, parameter, mirror.read));
    if (partner) addresses.add(`${partner.root}/${parameter.key}`);
    for (const address of addresses) {
      const other = family.parameters.get(address);
      if (other) void refresher.leaf(other, 'soon');
    }
  }

  function reported({ address, types, args }: OscMessage): [Parameter, WireValue] | undefined {
    const parameter = family.parameters.get(address);
    const spec = parameter && specOf(parameter, mirror.read);
    // An int where a float belongs is from an effect whose type has yet to be heard of.
    if (!spec || (parameter.spec.follows && types[0] !== wireTypeOf(spec))) return undefined;
    const value = checkReport(spec, args[0]);
    return parameter && value !== undefined ? [parameter, value] : undefined;
  }

  void readEverything(family, refresher, (share) => closed || onProgress(share)).then(() => {
    if (closed) return;
    const mustWait = (): boolean => writer.hasBacklog() || reader.isBusy();
    sweep = startSweep({ family, refresher, mustWait, isWriting: writer.isWriting });
  });

  const session: Session = {
    family,
    orders,
    mirror,
    refresher,
    writer,
    meters,
    expectRecall: recalls.expect,
    act(action, checked) {
      const alters = ({ node }: Parameter): boolean => action.alters.includes(node.path);
      const isRecall = action.recalls === true;
      if (isRecall) {
        const key = [checked.address, ...checked.args].join(' ');
        if (key === lastRecall.key && clock.now() - lastRecall.at < SAME_RECALL_MS) return false;
        lastRecall = { key, at: clock.now() };
      }
      writer.stopRetrying((parameter) => isRecall || alters(parameter));
      writer.afterQueued(() => {
        send(checked);
        readSoon(action.alters.concat(action.slotNode?.(checked.args) ?? []));
        if (isRecall) recalls.expect();
      });
      return true;
    },
    onReply(reply) {
      orders.hear(reply);
      // An answer to no open question is of unknown age: a reason to look, not a value.
      const [parameter, value] = (!reader.receive(reply) && reported(reply)) || [];
      if (parameter && value !== mirror.read(parameter.address)) sweep?.recheck(parameter);
    },
    onPush(push) {
      if (meters.receive(push)) return;
      orders.hear(push);
      if (family.recallHints.includes(push.address)) recalls.expect();
      const [parameter, value] = reported(push) ?? [];
      if (!parameter || value === undefined) return;
      if (writer.hear(parameter, value)) {
        mirror.touch(parameter.address);
        mirror.set(parameter, value);
        if (!writer.isPending(parameter.address)) sweep?.recheck(parameter);
      } else if (value !== mirror.read(parameter.address) && !writer.isPending(parameter.address)) {
        void refresher.leaf(parameter, 'now');
      }
    },
    close() {
      closed = true;
      clearTimeout(followUpTimer);
      recalls.close();
      sweep?.close();
      meters.close();
      writer.close();
      reader.close();
    },
  };
  return session;
}
