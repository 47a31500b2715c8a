import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { Button, Icon } from '../../controls/index.ts';
import { stripTitle } from '../../desk/names.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import { speak } from '../keys/overlay.ts';
import { watchNamePresses } from './name-presses.ts';
import styles from './Selection.module.css';
import { clearSelection, useSelection } from './selection.ts';

/** Names every selected strip, since some may be in another bank. A selection ends with its mix's view. */
export function SelectionBar({ mixRoot }: { mixRoot?: string }): ReactElement | null {
  const family = useFamily();
  const { addresses } = useSelection();
  const names = useDerived((read) =>
    addresses
      .flatMap((address) => family.strips.get(family.parameters.get(address)?.root ?? '') ?? [])
      .map((strip) => stripTitle(strip, read, true))
      .join(', '),
  );
  const count = addresses.length;
  useEffect(() => watchNamePresses(), []);
  useEffect(() => clearSelection, [mixRoot]);
  useEffect(
    () =>
      useSelection.subscribe(({ addresses: now }, { addresses: before }) => {
        if (now.length !== before.length)
          speak(now.length > 0 ? `${now.length} selected` : 'Selection cleared');
      }),
    [],
  );
  if (count === 0) return null;
  return (
    <section className={styles.bar} aria-label="Selection">
      <b>{count} selected</b> <span>{names}</span>
      <Button label="Clear selection" onClick={clearSelection}>
        <Icon name="close" size={16} />
      </Button>
    </section>
  );
}
