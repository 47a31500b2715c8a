import { useCallback, useEffect, useState } from 'react';
import type { Slot, SlotList } from '../../desk/slots.ts';
import { useLocked, useMixer, useMixerState } from '../../store/context.ts';
import { message } from '../../wire/osc.ts';
import { jsonOf } from '../../wire/relay-messages.ts';
import { SHOW, type SlotsAnswer } from '../../wire/show-messages.ts';

const SETTLE_MS = 300;
// Snippets and cues are not mirrored, so an edit on the desk shows only by asking again.
const AGAIN_MS = 10_000;

/** A list as the desk last gave it, and a way to ask again. Undefined until it has been read. */
export function useSlots(list: SlotList): [slots: readonly Slot[] | undefined, ask: () => void] {
  const mixer = useMixer();
  const isLocked = useLocked();
  const mirrored = useMixerState((state) => state.strips[list.root]);
  const [slots, setSlots] = useState<readonly Slot[]>();
  const ask = useCallback(() => void mixer.tell(message(SHOW.slots, 's', list.id)), [mixer, list]);

  useEffect(() => {
    if (isLocked) return;
    const stop = mixer.listen(SHOW.slots, (received) => {
      const answer = jsonOf(received) as SlotsAnswer | undefined;
      if (answer?.list === list.id) setSlots(answer.slots);
    });
    const timer = setInterval(ask, AGAIN_MS);
    ask();
    return () => {
      stop();
      clearInterval(timer);
    };
  }, [mixer, list, ask, isLocked]);

  useEffect(() => {
    const timer = setTimeout(ask, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [ask, mirrored]);

  return [slots, ask];
}
