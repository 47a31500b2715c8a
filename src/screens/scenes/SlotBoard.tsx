import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { neighbour, slotTitle, type Slot, type SlotList } from '../../desk/slots.ts';
import { useDerived, useEngineerLocked, useMixer } from '../../store/context.ts';
import type { Order } from '../../wire/show-messages.ts';
import { giveOrder, verdictWords } from './give-order.ts';
import styles from './Scenes.module.css';
import { ArmedConfirm, DOUBLE_TAP_MS, NameDialog } from './SlotDialogs.tsx';
import { useSlots } from './useSlots.ts';

/** What a dialog is open for. A save or rename has no name until one is typed. */
interface Intent {
  readonly verb: Order['verb'];
  readonly slot: Slot;
  readonly name?: string;
}

export function SlotBoard({ list }: { list: SlotList }): ReactElement {
  const mixer = useMixer();
  const isLocked = useEngineerLocked();
  const [read, askAgain] = useSlots(list);
  const pointer = useDerived((value) => value(list.pointer(value) ?? ''));
  const [chosen, setChosen] = useState<number>();
  const [intent, setIntent] = useState<Intent>();
  const [news, setNews] = useState<{ text: string; state: 'sent' | 'good' | 'bad' }>();
  const [isResting, setResting] = useState(false);
  const rowsRef = useRef<HTMLUListElement>(null);

  const slots = read ?? [];
  const used = slots.filter((slot) => slot.used);
  const standby =
    used.find(({ number }) => number === chosen) ??
    neighbour(slots, typeof pointer === 'number' ? pointer : undefined, 1) ??
    used.find(({ number }) => number === pointer) ??
    used[0];
  const [previous, next] = [neighbour(slots, standby?.number, -1), neighbour(slots, standby?.number, 1)];
  const target = slots.find((slot) => !slot.used) ?? standby;
  const unread = read ? list.numbers.length - read.length : 0;
  const isIdle = !isLocked && !isResting;

  useEffect(() => {
    rowsRef.current?.querySelector('[aria-pressed="true"]')?.scrollIntoView({ block: 'nearest' });
  }, [standby?.number]);

  async function send({ verb, slot, name }: Intent): Promise<void> {
    const title = slotTitle(list, { ...slot, name: name ?? slot.name });
    setIntent(undefined);
    setChosen(verb === 'recall' ? slot.number : standby?.number);
    setNews({ text: `Waiting for the desk to ${verb} ${title}…`, state: 'sent' });
    // The second half of a double tap lands on whatever the dialog covered.
    setResting(true);
    setTimeout(() => setResting(false), DOUBLE_TAP_MS);
    const verdict = await giveOrder(mixer, { list: list.id, verb, slot, name });
    const isGood = verdict.outcome === 'done' || verdict.outcome === 'likely';
    const text = verdictWords(verb, title, verdict);
    setNews({ text, state: isGood ? 'good' : 'bad' });
    // The person may have gone back to the mixer by now.
    if (!isGood && !rowsRef.current) mixer.notify(text, 'warning');
    const following = neighbour(slots, slot.number, 1) ?? slot;
    if (verb === 'recall' && isGood) setChosen((now) => (now === slot.number ? following.number : now));
    askAgain();
  }

  const close = (): void => setIntent(undefined);
  const choose = (slot: Slot | undefined): void => void (isResting || setChosen(slot?.number));
  const open = (verb: Intent['verb'], slot: Slot | undefined): void => {
    if (slot && isIdle) setIntent({ verb, slot });
  };

  return (
    <>
      <ul ref={rowsRef} className={styles.rows} aria-label={list.title}>
        {used.map((slot) => (
          <li key={slot.number}>
            <Button className={styles.row} aria-pressed={slot === standby} onClick={() => choose(slot)}>
              <span className={styles.number}>{slot.shown ?? slot.number}</span>{' '}
              <span className={styles.name}>
                {slot.name || 'No name'} <small>{slot.notes}</small>
              </span>{' '}
              {slot.skip && <span className={styles.tag}>Skip</span>}
              {slot.number === pointer && <span className={styles.tag}>Current</span>}
            </Button>
          </li>
        ))}
        {used.length === 0 && unread === 0 && (
          <li className={styles.hint}>{read ? `The desk holds no ${list.id}s.` : 'Reading the list…'}</li>
        )}
        {unread > 0 && <li className={styles.hint}>The desk did not answer for {unread} of its slots.</li>}
      </ul>
      <section className={styles.transport} aria-label="Standby">
        <p className={styles.standby} aria-live="polite">
          <small>Standby</small> {standby ? `${standby.shown ?? standby.number} ${standby.name}` : 'Nothing'}
        </p>
        <Button disabled={!previous} onClick={() => choose(previous)}>
          Previous
        </Button>
        <Button disabled={!next} onClick={() => choose(next)}>
          Next
        </Button>
        <Button
          className={styles.go}
          tone="primary"
          disabled={isLocked || !standby}
          onClick={() => open('recall', standby)}
        >
          Go
        </Button>
        {list.editing && (
          <>
            <Button disabled={isLocked || !target} onClick={() => open('save', target)}>
              Save…
            </Button>
            <Button disabled={isLocked || !standby} onClick={() => open('rename', standby)}>
              Rename…
            </Button>
          </>
        )}
        <p className={styles.news} role="status" data-state={news?.state}>
          {news?.text}
        </p>
      </section>
      {intent && intent.verb !== 'recall' && intent.name === undefined && list.editing && (
        <NameDialog
          list={list}
          spec={list.editing.name}
          verb={intent.verb}
          slot={intent.slot}
          slots={slots}
          disabled={isLocked}
          onSlot={(slot) => setIntent({ ...intent, slot })}
          onName={(name) =>
            intent.verb === 'save' && intent.slot.used
              ? setIntent({ ...intent, name })
              : void send({ ...intent, name })
          }
          onClose={close}
        />
      )}
      {intent && (intent.verb === 'recall' || intent.name !== undefined) && (
        <ArmedConfirm
          title={`${intent.verb === 'recall' ? 'Recall' : 'Overwrite'} ${slotTitle(list, intent.slot)}?`}
          confirmLabel={intent.verb === 'recall' ? 'Recall' : 'Overwrite'}
          disabled={isLocked}
          onConfirm={() => void send(intent)}
          onCancel={close}
        >
          {intent.verb === 'recall'
            ? 'The mix changes at once, and this cannot be undone.'
            : `What it holds is replaced by the present mix, named “${intent.name}”. This cannot be undone.`}
        </ArmedConfirm>
      )}
    </>
  );
}
