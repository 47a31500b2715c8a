import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { familyOf } from '../../desk/models.ts';
import { callRelay } from '../../store/api.ts';
import { useMixer, useMixerState } from '../../store/context.ts';
import { DESK_ROUTES, type DeskChoice, type DeskOffer, type FoundDesk } from '../../wire/desk-choice.ts';
import { isLinked } from '../../wire/relay-messages.ts';
import { linkWords } from '../app/link-words.ts';
import { Panel } from '../parameters/Panel.tsx';
import styles from './DeskScreen.module.css';

/** Gives `onFailure` the reason when the relay refuses. */
type Choose = (choice: DeskChoice, name: string, onFailure?: (reason: string) => void) => void;

function useChoose(): Choose {
  const { store, ask, notify } = useMixer();
  return (choice, name, onFailure = (reason) => notify(reason, 'warning')) => {
    const send = (): void =>
      void callRelay(DESK_ROUTES.choice, choice).then((answer) => answer.ok || onFailure(answer.reason));
    const { status } = store.getState();
    if (!status || status.demo || !isLinked(status.link)) return send();
    ask({
      title: `Switch to ${name}?`,
      text: `Every connected device leaves ${status.desk?.name || status.address}. Nothing changes on either desk.`,
      confirmLabel: 'Switch',
      onConfirm: send,
    });
  };
}

function CurrentDesk(): ReactElement {
  const relay = useMixerState((state) => state.relay);
  const status = useMixerState((state) => state.status);
  const { state, tone, advice } = linkWords({ relay, status });
  const { desk, address, demo } = status ?? {};
  return (
    <Panel title="Current desk">
      <div className={styles.line}>
        <p>
          <b>{desk?.name || address || 'None yet'}</b>
          <small>
            {advice ?? `${desk?.model ?? ''} ${demo ? 'simulated for the demo' : `at ${address}`}`}
          </small>
        </p>
        <strong data-tone={tone}>{state}</strong>
      </div>
    </Panel>
  );
}

function Found({ desk: { name, model, firmware, address } }: { desk: FoundDesk }): ReactElement {
  const choose = useChoose();
  const isCurrent = useMixerState(
    ({ status }) => status?.address === address || status?.address === address.split(':')[0],
  );
  const title = name || model;
  const obstacle = isCurrent ? 'In use' : familyOf(model) ? undefined : 'Not supported';
  return (
    <li className={styles.line}>
      <p>
        <b>{title}</b> <small>{`${model}, firmware ${firmware}, at ${address}`}</small>
      </p>
      {obstacle ? (
        <strong>{obstacle}</strong>
      ) : (
        <Button label={`Use ${title} at ${address}`} onClick={() => choose({ address }, title)}>
          Use
        </Button>
      )}
    </li>
  );
}

function summaryOf(desks: readonly FoundDesk[] | undefined): string {
  if (!desks) return 'Asks every network that the relay’s computer is on.';
  if (desks.length > 0) return `${desks.length} ${desks.length === 1 ? 'desk' : 'desks'} answered.`;
  return 'No desk answered. Check that it is on and on the same network as the relay, or type its address.';
}

function Search({ earlier }: { earlier: readonly FoundDesk[] | undefined }): ReactElement {
  const [search, setSearch] = useState<{ desks?: readonly FoundDesk[]; words?: string; isBusy?: boolean }>();
  const { desks, words = summaryOf(desks), isBusy } = search ?? { desks: earlier };
  async function find(): Promise<void> {
    setSearch({ desks, words: 'Searching…', isBusy: true });
    const answer = await callRelay<{ desks: FoundDesk[] }>(DESK_ROUTES.find, {});
    setSearch(answer.ok ? answer.value : { words: answer.reason });
  }
  return (
    <Panel title="On the network">
      <div className={styles.line}>
        <p role="status">{words}</p>
        <Button tone="primary" aria-busy={isBusy} onClick={() => void find()}>
          Find desks
        </Button>
      </div>
      {desks && desks.length > 0 && (
        <ul className={styles.found} aria-label="Desks that answered">
          {desks.map((desk) => (
            <Found key={desk.address} desk={desk} />
          ))}
        </ul>
      )}
    </Panel>
  );
}

function TypedAddress(): ReactElement {
  const choose = useChoose();
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState<string>();
  const address = typed.trim();
  function submit(): void {
    setProblem(address ? undefined : 'Type the desk’s address first, such as 192.168.1.20.');
    if (address) choose({ address }, address, setProblem);
  }
  return (
    <Panel title="By address">
      <form
        className={styles.line}
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <input
          type="text"
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          maxLength={260}
          placeholder="192.168.1.20"
          aria-label="Desk address"
          aria-describedby="desk-address-hint"
          aria-invalid={problem !== undefined}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button onClick={submit}>Connect</Button>
      </form>
      <p key={problem} id="desk-address-hint" className={styles.hint} role={problem && 'alert'}>
        {problem ??
          'An IP address or a name, with :PORT if it is unusual. The desk shows it under Setup, Network.'}
      </p>
    </Panel>
  );
}

function Demo(): ReactElement {
  const choose = useChoose();
  const isCurrent = useMixerState(({ status }) => status?.demo);
  return (
    <Panel title="Demo">
      <div className={styles.line}>
        <p>A simulated desk with a band on it. Changes to it are not kept.</p>
        {isCurrent ? (
          <strong>In use</strong>
        ) : (
          <Button onClick={() => choose({ demo: true }, 'the demo')}>Use the demo</Button>
        )}
      </div>
    </Panel>
  );
}

export function DeskScreen(): ReactElement {
  const [offer, setOffer] = useState<DeskOffer>();
  const relay = useMixerState((state) => state.relay);
  useEffect(() => {
    if (relay !== 'connected') return;
    void callRelay<DeskOffer>(DESK_ROUTES.choice).then((answer) => answer.ok && setOffer(answer.value));
  }, [relay]);
  return (
    <div className={styles.screen}>
      <CurrentDesk />
      <Search earlier={offer?.desks} />
      <TypedAddress />
      {offer?.hasDemo && <Demo />}
      <p className={styles.hint}>The choice holds for every device, and is remembered for the next start.</p>
    </div>
  );
}
