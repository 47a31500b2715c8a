import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { Button, Dialog } from '../../controls/index.ts';
import { CLEAR_SOLO } from '../../desk/actions.ts';
import type { Family } from '../../desk/family.ts';
import { useMediaQuery } from '../../hooks/index.ts';
import { useDerived, useEngineerLocked, useMixer, useMixerState } from '../../store/context.ts';
import { ParameterToggle } from '../parameters/ParameterControls.tsx';
import styles from './GroupButtons.module.css';

function MuteGroups({ family: { muteGroups } }: { family: Family }): ReactElement {
  const isFolded = useMediaQuery('(max-width: 47em)');
  const [isOpen, setOpen] = useState(false);
  const muted = useDerived((read) =>
    muteGroups.flatMap((address, index) => (read(address) === 1 ? index + 1 : [])).join(' '),
  );
  const buttons = (
    <div className={isFolded ? styles.sheet : styles.row} role="group" aria-label="Mute groups">
      {muteGroups.map((address, index) => (
        <ParameterToggle
          key={address}
          className={styles.stacked}
          address={address}
          label={`Group mute ${index + 1}`}
          tone="mute"
        >
          <small>Mute</small> {index + 1}
        </ParameterToggle>
      ))}
    </div>
  );
  if (!isFolded) return buttons;
  return (
    <>
      <Button
        className={styles.stacked}
        tone={muted ? 'danger' : 'plain'}
        label={muted ? `Mute groups: mute ${muted} on` : 'Mute groups'}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <small>Mute</small> <small>{muted && muted.length < 6 ? muted : 'groups'}</small>
      </Button>
      {isOpen && (
        <Dialog title="Mute groups" onClose={() => setOpen(false)}>
          {buttons}
        </Dialog>
      )}
    </>
  );
}

function ClearSolo({ family }: { family: Family }): ReactElement {
  const mixer = useMixer();
  const solos = useMemo(() => [...family.strips.values()].map(({ solo }) => solo), [family]);
  const count = useDerived((read) => solos.reduce((sum, solo) => sum + Number(read(solo) === 1), 0));
  return (
    <Button
      className={styles.stacked}
      data-soloed={count > 0}
      address={CLEAR_SOLO.address}
      label={count > 0 ? `Clear solo, ${count} soloed` : 'Clear solo'}
      disabled={useEngineerLocked()}
      onClick={() => mixer.act(CLEAR_SOLO.address, 1)}
    >
      <small>Clear</small> <small>solo{count > 0 && ` ${count}`}</small>
    </Button>
  );
}

export function GroupButtons(): ReactElement | null {
  const family = useMixerState((state) => state.family);
  if (!family) return null;
  return (
    <div className={styles.buttons}>
      <MuteGroups family={family} />
      {family.actions.has(CLEAR_SOLO.address) && <ClearSolo family={family} />}
    </div>
  );
}
