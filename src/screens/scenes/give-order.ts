import type { Mixer } from '../../store/mixer.ts';
import { jsonMessage, jsonOf } from '../../wire/relay-messages.ts';
import { SHOW, type Order, type OrderAnswer, type Verdict } from '../../wire/show-messages.ts';

const LONGEST_WAIT_MS = 10_000;
const PAST = { recall: 'Recalled', save: 'Saved', rename: 'Renamed' };
let lastId = 0;

/** Sends an order once, and waits for what came of it. */
export function giveOrder(mixer: Mixer, order: Omit<Order, 'id'>): Promise<Verdict> {
  const id = ++lastId;
  return new Promise((resolve) => {
    const finish = (verdict: Verdict): void => {
      stop();
      clearTimeout(timer);
      resolve(verdict);
    };
    const stop = mixer.listen(SHOW.order, (received) => {
      const answer = jsonOf(received) as OrderAnswer | undefined;
      if (answer?.id === id) finish(answer);
    });
    const timer = setTimeout(
      () => finish({ outcome: 'unconfirmed', reason: 'no answer came from the relay' }),
      LONGEST_WAIT_MS,
    );
    if (!mixer.tell(jsonMessage(SHOW.order, { ...order, id })))
      finish({ outcome: 'refused', reason: 'the desk is offline' });
  });
}

export function verdictWords(verb: Order['verb'], title: string, { outcome, reason }: Verdict): string {
  if (outcome === 'done') return `${PAST[verb]} ${title}.`;
  if (outcome === 'likely') return `Sent the ${verb} of ${title}: ${reason}.`;
  return `The ${verb} of ${title} was ${outcome === 'refused' ? 'refused' : 'not confirmed'}: ${reason}.`;
}
