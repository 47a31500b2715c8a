import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { encode } from 'uqr';
import { Dialog, Select } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import { joinLink, type Keys, type ListedInvitation } from '../../wire/access-calls.ts';
import { grantWords, timeLeft } from './access-words.ts';
import styles from './AccessScreen.module.css';

function QrCode({ link }: { link: string }): ReactElement {
  const { size, data } = useMemo(() => encode(link, { border: 4, ecc: 'M' }), [link]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className={styles.qr}
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the invitation"
    >
      <path d={squares.join('')} />
    </svg>
  );
}

interface InvitationDialogProps {
  invitation: ListedInvitation;
  keys: Keys;
  hosts: readonly string[];
  /** The relay's own computer may be on plain http while every other device needs https. */
  isHttps: boolean;
  onClose(): void;
}

export function InvitationDialog({
  invitation,
  keys,
  hosts,
  isHttps,
  onClose,
}: InvitationDialogProps): ReactElement {
  // The address that brought this page works for others too, unless it is this computer's name for itself.
  const isOwnName = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  const reachable = [...new Set([...(isOwnName ? [] : [location.host]), ...hosts])];
  const [host, setHost] = useState(reachable[0] ?? location.host);
  const origin = `${isHttps ? 'https:' : location.protocol}//${host}`;
  const link = joinLink(origin, keys.secret);
  const rights = useMixerState((state) => grantWords(state, invitation));
  return (
    <Dialog title={`Invitation for ${invitation.name}`} onClose={onClose}>
      <div className={styles.invitation}>
        <p>
          {rights} · open for {timeLeft(invitation.secondsLeft)}
        </p>
        <QrCode link={link} />
        <p>
          Scan it, or open <a href={link}>{origin}</a> and type
        </p>
        <output className={styles.code} aria-label="Code">
          {keys.code}
        </output>
        <p>An app on the home screen joins separately, with the same code.</p>
        {reachable.length > 1 && (
          <Select
            label="Address of the relay"
            caption="Address of the relay"
            value={host}
            options={reachable.map((value) => ({ value, label: value }))}
            onChange={setHost}
          />
        )}
        {reachable.length === 0 && (
          <p className={styles.problem}>
            No other device can reach the relay. Connect this computer to the network, and start Faderwire
            without --host.
          </p>
        )}
      </div>
    </Dialog>
  );
}
