import { useCallback, useRef } from 'react';
import type { ReactElement } from 'react';
import type { Bank } from '../../desk/family.ts';
import styles from './MixerScreen.module.css';
import { MixerStrip } from './MixerStrip.tsx';

const SHORTEST_SWIPE = 24;

/** A bank's strips side by side. Where they do not fit, a sideways swipe turns the page. */
export function StripRow({ bank }: { bank: Bank }): ReactElement {
  const rowRef = useRef<HTMLElement>(null);
  const turnPage = useCallback((across: number): void => {
    const row = rowRef.current;
    // Strips must not slide away under another finger that is riding a fader.
    if (!row || Math.abs(across) < SHORTEST_SWIPE || row.querySelector('[data-state="dragging"]')) return;
    row.scrollBy({ left: -Math.sign(across) * row.clientWidth });
  }, []);
  return (
    <section ref={rowRef} className={styles.row} aria-label={`Bank ${bank.label}`}>
      {bank.strips.map((strip) => (
        <MixerStrip key={strip.root} strip={strip} onSwipe={turnPage} />
      ))}
    </section>
  );
}
