import type { OscMessage } from '../../wire/osc.ts';
import { jsonMessage, jsonOf } from '../../wire/relay-messages.ts';
import { refusalFor } from '../../wire/roles.ts';
import { SHOW, type Order, type Verdict } from '../../wire/show-messages.ts';
import type { Session } from '../link/session.ts';
import type { Client } from './client.ts';
import { OLDEST_WRITE_MS, TOO_LATE } from './desk-requests.ts';

type Handler = (client: Client, request: OscMessage) => void;

function orderOf(request: OscMessage): Order | undefined {
  const order = jsonOf(request) as Partial<Order> | undefined;
  const isWhole =
    Number.isInteger(order?.id) &&
    ['recall', 'save', 'rename'].includes(order?.verb as string) &&
    typeof order?.slot?.number === 'number';
  return isWhole ? (order as Order) : undefined;
}

/** The socket's handlers for the desk's lists. Anyone may read them; only an engineer may give an order. */
export function showHandlers(session: () => Session | undefined, onRecall: () => void): [string, Handler][] {
  const sendSlots: Handler = (client, { args: [id] }) => {
    const current = session();
    if (!client.grant()) return;
    const list = current?.family.lists.find((each) => each.id === id);
    if (!current || !list)
      return client.refuse(SHOW.slots, current ? 'the desk has no such list' : 'the desk is offline');
    void current.orders.read(list).then((slots) => {
      if (session() === current)
        client.outbox.note(SHOW.slots + list.id, jsonMessage(SHOW.slots, { list: list.id, slots }));
    });
  };

  const takeOrder: Handler = (client, request) => {
    const [order, grant, current] = [orderOf(request), client.grant(), session()];
    if (!grant) return;
    if (!order) return client.refuse(SHOW.order, 'it takes JSON with an id, a list, a verb and a slot');
    const answer = (verdict: Verdict): void =>
      client.outbox.note(SHOW.order + (order.id % 16), jsonMessage(SHOW.order, { id: order.id, ...verdict }));
    const refuse = (reason: string): void => answer({ outcome: 'refused', reason });
    if (grant.role !== 'engineer') return refuse(refusalFor(grant));
    if (!current) return refuse('the desk is offline');
    if (client.pulse.lag() > OLDEST_WRITE_MS) return refuse(TOO_LATE);
    const isAllowed = (): boolean => client.grant()?.role === 'engineer' && session() === current;
    void current.orders.carryOut(order, { isAllowed, onRecall }).then(answer);
  };

  return [
    [SHOW.slots, sendSlots],
    [SHOW.order, takeOrder],
  ];
}
