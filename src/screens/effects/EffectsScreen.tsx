import { useCallback, useEffect, useRef, type ReactElement } from 'react';
import { effectOf, type Effect } from '../../desk/effects/catalogue/index.ts';
import '../../desk/effects/load.ts';
import { feedsOf, insertionsOf, slotReturnedBy, slotsOf } from '../../desk/effects/places.ts';
import type { Strip } from '../../desk/family.ts';
import { stripTitle } from '../../desk/names.ts';
import { readingsOf } from '../../desk/readings.ts';
import type { Read } from '../../desk/spec.ts';
import { useFamily } from '../../store/context.ts';
import type { ViewProps } from '../app/views.tsx';
import { ViewTitle } from '../app/ViewTitle.tsx';
import { ParameterControl } from '../parameters/ParameterControls.tsx';
import { useModel } from '../parameters/useModel.ts';
import { stripPath } from '../strip/strip-path.ts';
import links from './EffectLinks.module.css';
import { EffectPanel } from './EffectPanel.tsx';
import styles from './Effects.module.css';
import { TypeChoice } from './TypeChoice.tsx';

interface Slot {
  readonly effect: Effect | undefined;
  /** "From Bus 13 Hall", "On Bus 1 Vocal Wedge". */
  readonly place: string;
  readonly strips: readonly { readonly strip: Strip; readonly title: string }[];
}

function useSlot(slot: number): Slot {
  const family = useFamily();
  return useModel(
    useCallback(
      (read: Read) => {
        const titleOf = (strip: Strip): string => stripTitle(strip, read, true);
        const effect = effectOf(readingsOf(family, read).token(`/fx/${slot}/type`) ?? '');
        const [feeds, insertions] = [feedsOf(family, slot, read), insertionsOf(family, slot, read)];
        const inserted = insertions.map(({ strip, isOn }) => `${titleOf(strip)}${isOn ? '' : ' (off)'}`);
        const place = [
          feeds.length > 0 && `From ${feeds.map(titleOf).join(', ')}`,
          inserted.length > 0 && `On ${inserted.join(', ')}`,
        ].filter(Boolean);
        const back =
          feeds.length > 0 && [...family.strips.values()].find((each) => slotReturnedBy(each) === slot);
        const strips = new Set([...feeds, ...insertions.map(({ strip }) => strip), ...(back ? [back] : [])]);
        return {
          effect,
          place: place.join('. ') || (effect ? 'Not inserted' : ''),
          strips: [...strips].map((strip) => ({ strip, title: titleOf(strip) })),
        };
      },
      [family, slot],
    ),
  );
}

function RackUnit({ slot, isOpen }: { slot: number; isOpen: boolean }): ReactElement {
  const { effect, place } = useSlot(slot);
  const linkRef = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (isOpen) linkRef.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isOpen]);
  return (
    <a ref={linkRef} href={`#/effects/${slot}`} aria-current={isOpen ? 'page' : undefined}>
      <span>FX {slot}</span> <b>{effect?.name ?? 'Not read yet'}</b> <small>{place}</small>
    </a>
  );
}

function OpenSlot({ slot, side }: { slot: number; side: number }): ReactElement {
  const { effect, strips } = useSlot(slot);
  const root = `/fx/${slot}`;
  return (
    <div className={styles.slot}>
      <ViewTitle text={`FX ${slot} ${effect?.name ?? ''}`} />
      <div className={styles.bar}>
        <h2>
          <small>FX {slot}</small> {effect?.name}
        </h2>
        <TypeChoice address={`${root}/type`} />
      </div>
      <div className={styles.bar}>
        {['source/l', 'source/r', 'insert'].map((key) => (
          <ParameterControl key={key} address={`${root}/${key}`} />
        ))}
        {strips.map(({ strip, title }) => (
          <a key={strip.root} className={links.link} href={`#${stripPath(strip)}`}>
            {title}
          </a>
        ))}
      </div>
      {/* The key ends every drag and typed entry that was begun under another type. */}
      {effect && <EffectPanel key={effect.token} slot={slot} effect={effect} side={side} />}
    </div>
  );
}

export function EffectsScreen({ rest }: ViewProps): ReactElement {
  const slots = slotsOf(useFamily());
  const [, number, side] = rest.split('/');
  const open = slots.find((slot) => slot === Number(number)) ?? 1;
  return (
    <div className={styles.screen}>
      <nav className={styles.rack} aria-label="Effect slots">
        {slots.map((slot) => (
          <RackUnit key={slot} slot={slot} isOpen={slot === open} />
        ))}
      </nav>
      <OpenSlot key={open} slot={open} side={Number(side === 'b')} />
    </div>
  );
}
