import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button, Confirm } from '../../controls/index.ts';
import { callRelay } from '../../store/api.ts';
import { useMixer, useMixerState } from '../../store/context.ts';
import { ACCESS, type ListedDevice, type ListedInvitation } from '../../wire/access-calls.ts';
import { Panel } from '../parameters/Panel.tsx';
import { grantWords, timeLeft } from './access-words.ts';
import styles from './AccessScreen.module.css';
import { InvitationDialog } from './InvitationDialog.tsx';
import { InviteForm } from './InviteForm.tsx';
import { useOverview } from './useOverview.ts';

interface RowProps {
  holder: Pick<ListedDevice, 'name' | 'grant' | 'otherDesk'>;
  detail: string;
  isConnected?: boolean;
  children?: ReactNode;
}

function Row({ holder, detail, isConnected, children }: RowProps): ReactElement {
  const rights = useMixerState((state) => grantWords(state, holder));
  return (
    <li className={styles.row} data-connected={isConnected}>
      <div>
        <strong>{holder.name}</strong>
        <span>
          {rights} · {detail}
        </span>
      </div>
      {children}
    </li>
  );
}

function List({ title, empty, rows }: { title: string; empty: string; rows: ReactElement[] }): ReactElement {
  return (
    <Panel title={title}>
      {rows.length > 0 ? <ul className={styles.list}>{rows}</ul> : <p className={styles.hint}>{empty}</p>}
    </Panel>
  );
}

const joined = (time: number): string =>
  `joined ${new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium' })}`;

export function AccessScreen(): ReactElement {
  const mixer = useMixer();
  const { overview, failure, refresh } = useOverview();
  const [shownId, setShownId] = useState<string>();
  const [leaving, setLeaving] = useState<ListedDevice>();
  const { devices = [], invitations = [], problems = [], hosts = [], localSockets = 0 } = overview ?? {};
  const shown = invitations.find(({ id }) => id === shownId);

  async function change<Answer>(path: string, body: object): Promise<Answer | undefined> {
    const answer = await callRelay<Answer>(path, body);
    if (!answer.ok) return void mixer.notify(answer.reason, 'warning');
    await refresh();
    return answer.value;
  }

  async function invite(wish: object): Promise<boolean> {
    const made = await change<ListedInvitation>(ACCESS.invite, wish);
    setShownId(made?.id);
    return made !== undefined;
  }

  function deviceRow(device: ListedDevice): ReactElement {
    const { id, name, kind, addresses, joinedAt, isAsker } = device;
    const detail = `${isAsker ? 'this device' : kind} · ${addresses.join(', ') || joined(joinedAt)}`;
    return (
      <Row key={id} holder={device} detail={detail} isConnected={addresses.length > 0}>
        <Button label={`Revoke ${name}`} onClick={() => setLeaving(device)}>
          Revoke
        </Button>
      </Row>
    );
  }

  function invitationRow(invitation: ListedInvitation): ReactElement {
    const { id, name, keys, secondsLeft } = invitation;
    return (
      <Row key={id} holder={invitation} detail={`${timeLeft(secondsLeft)} left`}>
        {keys && (
          <Button label={`Show the invitation for ${name}`} onClick={() => setShownId(id)}>
            Show
          </Button>
        )}
        <Button
          label={`Withdraw the invitation for ${name}`}
          onClick={() => void change(ACCESS.withdraw, { id })}
        >
          Withdraw
        </Button>
      </Row>
    );
  }

  const localRow = (
    <Row
      key="local"
      holder={{ name: 'The relay’s computer', grant: { role: 'engineer' } }}
      detail={localSockets === 1 ? '1 connection' : `${localSockets} connections`}
      isConnected
    />
  );
  const connected = devices.filter(({ addresses }) => addresses.length > 0).map(deviceRow);
  const away = devices.filter(({ addresses }) => addresses.length === 0).map(deviceRow);

  return (
    <div className={styles.screen}>
      <div className={styles.page}>
        {[...(failure ? [failure] : []), ...problems].map((sentence) => (
          <p key={sentence} className={styles.problem} role="alert">
            {sentence}
          </p>
        ))}
        <InviteForm onInvite={invite} />
        {overview && (
          <div className={styles.lists}>
            <List
              title="Connected now"
              empty="Nobody."
              rows={localSockets ? [localRow, ...connected] : connected}
            />
            <List
              title="Remembered"
              empty="Devices that have joined are listed here while they are away."
              rows={away}
            />
            <List
              title="Open invitations"
              empty="None, so no new device can join."
              rows={invitations.map(invitationRow)}
            />
          </div>
        )}
      </div>
      {shown?.keys && (
        <InvitationDialog
          invitation={shown}
          keys={shown.keys}
          hosts={hosts}
          isHttps={overview?.scheme === 'https'}
          onClose={() => setShownId(undefined)}
        />
      )}
      {leaving && (
        <Confirm
          title={`Revoke ${leaving.name}?`}
          confirmLabel="Revoke"
          onCancel={() => setLeaving(undefined)}
          onConfirm={() => {
            setLeaving(undefined);
            void change(ACCESS.revoke, { id: leaving.id });
          }}
        >
          {leaving.isAsker ? 'This is the device in your hands. It' : 'The device'} is disconnected at once,
          and the invitation that it came by is withdrawn.
        </Confirm>
      )}
    </div>
  );
}
