import type { StoreApi } from 'zustand/vanilla';
import type { Parsed } from '../desk/parsed.ts';
import { ACCESS, type JoinAnswer, type Keys, type Me } from '../wire/access-calls.ts';
import { SILENCE_MS } from '../wire/relay-messages.ts';
import { callRelay } from './api.ts';
import { INITIAL_STATE, type MixerState } from './state.ts';

export interface Admission {
  /** Whether a socket would be let in. A browser never says why one was refused, so this asks over HTTP. */
  probe(): Promise<boolean>;
}

// Only another tab's joining can change the answer.
const UNJOINED_GAP_MS = 5000;

export type Offer = Partial<Keys> & { readonly replace?: boolean };

// Cookies belong to the page, and so does this count.
let joins = 0;

export async function joinRelay(offer: Offer): Promise<Parsed<JoinAnswer>> {
  const answer = await callRelay<JoinAnswer>(ACCESS.join, offer);
  if (answer.ok) joins++;
  return answer;
}

export function createAdmission(store: StoreApi<MixerState>): Admission {
  let askedAt = -Infinity;
  return {
    async probe() {
      const joinsBefore = joins;
      if (store.getState().relay === 'unjoined' && performance.now() - askedAt < UNJOINED_GAP_MS)
        return false;
      askedAt = performance.now();
      const answer = await callRelay<Me>(ACCESS.me, undefined, SILENCE_MS);
      if (!answer.ok) return false;
      if (answer.value.grant) return true;
      const { relay } = store.getState();
      // An answer from before the device joined says nothing of it now.
      const isStale = relay === 'connected' || joins !== joinsBefore;
      // A revoked device keeps nothing of the desk.
      if (!isStale && relay !== 'unjoined') store.setState({ ...INITIAL_STATE, relay: 'unjoined' }, true);
      return false;
    },
  };
}
