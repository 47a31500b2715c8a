import { useState } from 'react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Button, Segmented, Select } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import { LONGEST_NAME, SHORT_MINUTES } from '../../wire/access-calls.ts';
import type { Grant, Role } from '../../wire/roles.ts';
import { Panel } from '../parameters/Panel.tsx';
import { busMixes, mixTitle, ROLE_NAMES, timeLeft } from './access-words.ts';
import styles from './AccessScreen.module.css';

const RIGHTS: Readonly<Record<Role, string>> = {
  musician: 'Can change the sends, master and mute of one mix, and nothing else.',
  viewer: 'Can see the whole desk and its meters, and change nothing.',
  engineer: 'Can change everything, and invite and revoke others.',
};
const ROLES = (Object.keys(RIGHTS) as Role[]).map((value) => ({ value, label: ROLE_NAMES[value] }));
const SPANS = [SHORT_MINUTES, 12 * 60, 7 * 24 * 60].map((value) => ({ value, label: timeLeft(value * 60) }));

interface InviteFormProps {
  /** Resolves to whether it was made. */
  onInvite(wish: { name: string; grant: Grant; minutes: number }): Promise<boolean>;
}

export function InviteForm({ onInvite }: InviteFormProps): ReactElement {
  const [role, setRole] = useState<Role>('musician');
  const [chosen, setChosen] = useState('');
  const [name, setName] = useState('');
  const [minutes, setMinutes] = useState<number>(SHORT_MINUTES);
  const [isBusy, setBusy] = useState(false);
  const titles = useMixerState(
    useShallow((state) =>
      Object.fromEntries(busMixes(state).map((mix) => [mix.master.root, mixTitle(state, mix)])),
    ),
  );
  const mixes = Object.entries(titles).map(([value, label]) => ({ value, label }));
  const mix = chosen in titles ? chosen : '';
  const isMusician = role === 'musician';
  const usualName = (isMusician && titles[mix]) || ROLE_NAMES[role];

  async function invite(): Promise<void> {
    setBusy(true);
    const grant = isMusician ? { role, mix } : { role };
    if (await onInvite({ name: name.trim() || usualName, grant, minutes })) setName('');
    setBusy(false);
  }

  return (
    <Panel title="Invite">
      <div className={styles.form}>
        <Segmented label="Role" value={role} options={ROLES} onChange={setRole} />
        <p className={styles.hint}>{RIGHTS[role]}</p>
        {isMusician && (
          <Select
            label="Mix"
            caption="Mix"
            value={mix}
            options={[{ value: '', label: mixes.length ? 'Choose a mix' : 'Connect a desk first' }, ...mixes]}
            onChange={setChosen}
          />
        )}
        <label className={styles.name}>
          <span>Name</span>
          <input
            type="text"
            value={name}
            placeholder={usualName}
            maxLength={LONGEST_NAME}
            autoComplete="off"
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <Segmented
          label="Open for"
          caption="Open for"
          value={minutes}
          options={SPANS}
          onChange={setMinutes}
        />
        <Button tone="primary" disabled={isBusy || (isMusician && !mix)} onClick={() => void invite()}>
          Make invitation
        </Button>
      </div>
    </Panel>
  );
}
