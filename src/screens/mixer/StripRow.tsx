import { useCallback, useRef } from 'react';
import type { ReactElement } from 'react';
import { MeterLayer } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import type { Mix } from '../../desk/mixes.ts';
import type { Column } from '../layers/layer-banks.ts';
import { PinColumn } from '../layers/PinColumn.tsx';
import styles from './MixerScreen.module.css';
import { MixerStrip } from './MixerStrip.tsx';

const SHORTEST_SWIPE = 24;

interface StripRowProps {
  label: string;
  strips: readonly Strip[];
  /** The same strips with a layer's pins between them. */
  columns?: readonly Column[];
  /** Shows the strips' sends to this mix. */
  mix?: Mix;
}

/** Any strips side by side. Where they do not fit, a sideways swipe turns the page. */
export function StripRow({ label, strips, columns = strips, mix }: StripRowProps): ReactElement {
  const rowRef = useRef<HTMLElement>(null);
  const turnPage = useCallback((across: number): void => {
    const row = rowRef.current;
    // Strips must not slide away under another finger that is riding a fader.
    if (!row || Math.abs(across) < SHORTEST_SWIPE || row.querySelector('[data-state="dragging"]')) return;
    row.scrollBy({ left: -Math.sign(across) * row.clientWidth });
  }, []);
  return (
    <section ref={rowRef} className={styles.row} aria-label={label}>
      <MeterLayer>
        {columns.map((strip, index) =>
          Array.isArray(strip) ? (
            <PinColumn key={index} pins={strip} />
          ) : (
            // A new mix makes new controls, so a finger that is still down cannot carry its drag over to it.
            <MixerStrip
              key={`${strip.root} ${mix?.master.root}`}
              strip={strip}
              mix={mix}
              onSwipe={turnPage}
            />
          ),
        )}
      </MeterLayer>
    </section>
  );
}
