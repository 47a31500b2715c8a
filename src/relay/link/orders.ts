import { setTimeout as sleep } from 'node:timers/promises';
import type { Slot, SlotList, Step } from '../../desk/slots.ts';
import { checkWrite } from '../../desk/values.ts';
import { actionMessage } from '../../wire/action-messages.ts';
import type { OscMessage } from '../../wire/osc.ts';
import type { Order, Verdict } from '../../wire/show-messages.ts';
import { clock } from './clock.ts';
import type { Reader } from './reader.ts';
import type { Session } from './session.ts';

/** Reads the desk's lists, and recalls, saves and renames their slots, looking for signs that it worked. */
export interface Orders {
  read(list: SlotList): Promise<Slot[]>;
  carryOut(order: Order, caller: Caller): Promise<Verdict>;
  /** Takes any message from the desk, since it may be the receipt for a save. */
  hear(message: OscMessage): void;
  /** Counts a change to the mix that no client asked for. */
  noteChange(): void;
}

export interface Caller {
  /** Asked before each send, since a right can end meanwhile. */
  isAllowed(): boolean;
  onRecall(): void;
}

const ATTEMPTS = 5;
const LOOK_MS = 200;
// Long enough for the second full read after a recall.
const PATIENCE_MS = 3000;
const OLDEST_ORDER_MS = 1500;

const refused = (reason: string): Verdict => ({ outcome: 'refused', reason });
const NO_SIGN: Verdict = { outcome: 'unconfirmed', reason: 'the desk shows no sign of it' };

export function createOrders(reader: Reader, session: () => Session): Orders {
  let changes = 0;
  let isEditing = false;
  let awaited: { readonly step: Step; received: boolean } | undefined;

  async function readSlot(list: SlotList, number: number, lane: 'now' | 'soon'): Promise<Slot | undefined> {
    const answer = await reader.ask(...list.question(number), lane, ATTEMPTS);
    return typeof answer?.value === 'string' ? list.slotOf(number, answer.value) : undefined;
  }

  async function readPointer(list: SlotList): Promise<unknown> {
    const address = list.pointer(session().mirror.read);
    return address && (await reader.ask('leaf', address, 'now', ATTEMPTS))?.value;
  }

  /** Why the step did not leave or arrive, if it did not. */
  async function take([address, ...args]: Step, { isAllowed }: Caller): Promise<string | undefined> {
    const { family, writer, act } = session();
    const [action, parameter] = [family.actions.get(address), family.parameters.get(address)];
    if (!isAllowed()) return 'this device or the desk is no longer linked';
    if (parameter) {
      const outcome = await new Promise((resolve) =>
        writer.write(parameter, args[0] ?? '', { settled: (_, how) => resolve(how), mayWrite: isAllowed }),
      );
      return outcome === 'done' ? undefined : 'the desk did not take the name';
    }
    const checked = action && actionMessage(action, args);
    if (!action || !checked?.ok) return 'the desk has no such action';
    return act(action, checked.value) ? undefined : 'the same recall was sent a moment ago';
  }

  async function watch(look: () => Promise<Verdict>): Promise<Verdict> {
    const until = clock.now() + PATIENCE_MS;
    for (;;) {
      await sleep(LOOK_MS, undefined, { ref: false });
      const verdict = await look();
      if (verdict.outcome !== 'unconfirmed' || clock.now() > until) return verdict;
    }
  }

  async function recall(list: SlotList, slot: Slot, before: unknown, caller: Caller): Promise<Verdict> {
    const changesBefore = changes;
    const problem = await take([list.recall, slot.number], caller);
    if (problem) return refused(problem);
    caller.onRecall();
    return watch(async () => {
      const pointer = await readPointer(list);
      if (list.pointer(session().mirror.read) && pointer !== slot.number) return NO_SIGN;
      const hasMoved = pointer === slot.number && before !== undefined && before !== pointer;
      if (changes === changesBefore) {
        const reason = 'the desk points at it, but no value has changed';
        return hasMoved ? { outcome: 'unconfirmed', reason } : NO_SIGN;
      }
      return hasMoved
        ? { outcome: 'done' }
        : {
            outcome: 'likely',
            reason: 'the mix has changed since, which is the only sign that the desk gives',
          };
    });
  }

  async function edit(
    order: Order,
    list: SlotList,
    slot: Slot,
    before: unknown,
    caller: Caller,
  ): Promise<Verdict> {
    const { editing } = list;
    const { verb, name = '' } = order;
    if (!editing || verb === 'recall') return refused(`a ${list.id} cannot be changed from here`);
    const checked = checkWrite(editing.name, name);
    if (!checked.ok) return refused(checked.reason);
    if (name.trim() === '') return refused('it needs a name');
    for (const step of editing[verb](slot, name)) {
      awaited = { step, received: false };
      const problem = await take(step, caller);
      if (problem) return { outcome: 'unconfirmed', reason: problem };
    }
    return watch(async () => {
      const now = await readSlot(list, slot.number, 'now');
      if (!now?.used || now.name !== name) return NO_SIGN;
      const hasMoved =
        editing.savePoints &&
        before !== undefined &&
        before !== slot.number &&
        (await readPointer(list)) === slot.number;
      return verb === 'rename' || !slot.used || slot.name !== name || awaited?.received || hasMoved
        ? { outcome: 'done' }
        : NO_SIGN;
    });
  }

  return {
    noteChange: () => void changes++,
    hear({ address, args }) {
      if (awaited?.step[0] !== address || args[0] !== awaited.step[1]) return;
      // An X32 answers with the kind and 1 or 0. An X-Air can only echo.
      awaited.received ||= args.length === 1 || args[1] === 1;
    },
    async read(list) {
      const slots = await Promise.all(list.numbers.map((number) => readSlot(list, number, 'soon')));
      return slots.filter((slot) => slot !== undefined);
    },
    async carryOut(order, caller) {
      const list = session().family.lists.find(({ id }) => id === order.list);
      if (!list?.numbers.includes(order.slot.number)) return refused('the desk has no such slot');
      const askedAt = clock.now();
      const [slot, pointer] = await Promise.all([
        readSlot(list, order.slot.number, 'now'),
        readPointer(list),
      ]);
      if (!slot || clock.now() - askedAt > OLDEST_ORDER_MS) return refused('the desk did not answer in time');
      if (slot.used !== order.slot.used || slot.name !== order.slot.name)
        return refused('the slot has changed since it was listed');
      if (!slot.used && order.verb !== 'save') return refused('the slot is empty');
      if (isEditing) return refused('a save is still under way');
      if (order.verb === 'recall') return recall(list, slot, pointer, caller);
      isEditing = true;
      return edit(order, list, slot, pointer, caller).finally(() => (isEditing = false));
    },
  };
}
