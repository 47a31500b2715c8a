// The ways from a strip to its effects. They load with the strip's pages, so they leave the catalogue alone.
import { useCallback, type ReactElement } from 'react';
import { feedsOf, insertionOf, slotReturnedBy, slotsOf } from '../../desk/effects/places.ts';
import type { Strip } from '../../desk/family.ts';
import { readingsOf } from '../../desk/readings.ts';
import type { Read } from '../../desk/spec.ts';
import { useDerived, useFamily } from '../../store/context.ts';
import { Panel } from '../parameters/Panel.tsx';
import { useModel } from '../parameters/useModel.ts';
import styles from './EffectLinks.module.css';

export function InsertLink({
  strip,
  onlyGraphic,
}: {
  strip: Strip;
  onlyGraphic?: boolean;
}): ReactElement | null {
  const family = useFamily();
  const insertion = useModel(useCallback((read: Read) => insertionOf(family, strip, read), [family, strip]));
  const type = useDerived((read) => readingsOf(family, read).token(`/fx/${insertion?.slot}/type`));
  const isGraphic = /^[GT]EQ/.test(type ?? '');
  if (!insertion || (onlyGraphic && !isGraphic)) return null;
  return (
    <a className={styles.link} href={`#/effects/${insertion.slot}${insertion.side === 1 ? '/b' : ''}`}>
      {isGraphic ? 'Graphic EQ in' : 'Open'} FX {insertion.slot}
    </a>
  );
}

/** For a return, and for a mix that feeds an effect. */
export function LoopPanel({ strip }: { strip: Strip }): ReactElement | null {
  const family = useFamily();
  const slots = useModel(
    useCallback(
      (read: Read) =>
        slotsOf(family).filter(
          (slot) => slot === slotReturnedBy(strip) || feedsOf(family, slot, read).includes(strip),
        ),
      [family, strip],
    ),
  );
  if (slots.length === 0) return null;
  return (
    <Panel title="Effect">
      {slots.map((slot) => (
        <a key={slot} className={styles.link} href={`#/effects/${slot}`}>
          Open FX {slot}
        </a>
      ))}
    </Panel>
  );
}
