import type { CSSProperties, ReactElement } from 'react';
import type { Strip } from '../../desk/family.ts';
import type { StripLook } from '../parameters/useStripLook.ts';
import { stripPath } from '../strip/strip-path.ts';
import styles from './MixerStrip.module.css';

/** A long word gets smaller type rather than a break in its middle. */
const fitted = (name: string): CSSProperties =>
  ({ '--letters': Math.max(1, ...name.split(/[ -]/).map(({ length }) => length)) }) as CSSProperties;

/** The strip's name on its colour. It opens the strip's pages. */
export function NamePlate({ strip, look }: { strip: Strip; look: StripLook }): ReactElement {
  return (
    <a
      className={styles.plate}
      data-plate={look.plate}
      href={`#${stripPath(strip)}`}
      aria-label={`Open ${look.title}`}
    >
      <small>{strip.short}</small> <b style={fitted(look.name)}>{look.name}</b>
    </a>
  );
}
