import { useEffect, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { Button, Dialog } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import type { Mix } from '../../desk/mixes.ts';
import { sharedName } from '../../desk/names.ts';
import { useIsPhone } from '../../hooks/index.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import { useStripLook } from '../parameters/useStripLook.ts';
import { bankPath } from './mixer-path.ts';
import styles from './MixPicker.module.css';

interface MixPickerProps {
  mixes: readonly Mix[];
  current?: Mix;
  bankId?: string;
}

interface EntryProps {
  master: Strip;
  right?: Strip;
  short: string;
  path: string;
  isCurrent: boolean;
  onPick?: () => void;
}

function Entry({ master, right, short, path, isCurrent, onPick }: EntryProps): ReactElement {
  const look = useStripLook(master);
  const name = useDerived((read) => sharedName(master, right, read));
  const linkRef = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (isCurrent) linkRef.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  return (
    <a
      ref={linkRef}
      className={styles.entry}
      style={look.style}
      href={`#${path}`}
      aria-current={isCurrent ? 'page' : undefined}
      onClick={onPick}
    >
      <small>{short}</small> <b>{name}</b>
    </a>
  );
}

/** Chooses what the faders mix: a column beside them, or on a phone a button that opens the list. */
export function MixPicker({ mixes, current, bankId }: MixPickerProps): ReactElement {
  const { main } = useFamily();
  const isPhone = useIsPhone();
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const list = (
    <nav className={isPhone ? styles.sheet : styles.list} aria-label="Sends on fader">
      <Entry master={main} short="Main mix" path={bankPath(bankId)} isCurrent={!current} onPick={close} />
      {mixes.map((mix) => (
        <Entry
          key={mix.master.root}
          master={mix.master}
          right={mix.right}
          short={mix.short}
          path={bankPath(bankId, mix.master)}
          isCurrent={mix === current}
          onPick={close}
        />
      ))}
    </nav>
  );
  if (!isPhone) {
    return (
      <div className={styles.column}>
        <span aria-hidden>Sends on fader</span>
        {list}
      </div>
    );
  }
  return (
    <>
      <Button
        className={styles.open}
        label="Sends on fader"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        Sends
      </Button>
      {isOpen && (
        <Dialog title="Sends on fader" onClose={close}>
          {list}
        </Dialog>
      )}
    </>
  );
}
