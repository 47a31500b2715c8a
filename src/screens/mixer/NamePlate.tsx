import type { CSSProperties, ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import type { Strip } from '../../desk/family.ts';
import type { StripLook } from '../parameters/useStripLook.ts';
import { stripPath } from '../strip/strip-path.ts';
import styles from './MixerStrip.module.css';

/** A long word gets smaller type rather than a break in its middle. */
const fitted = (name: string): CSSProperties =>
  ({ '--letters': Math.max(1, ...name.split(/[ -]/).map(({ length }) => length)) }) as CSSProperties;

interface NamePlateProps {
  strip: Strip;
  look: StripLook;
  /** Its side of a linked pair. */
  side?: 'left' | 'right';
}

/** The strip's name on its colour. It opens the strip's pages. */
export function NamePlate({ strip, look, side }: NamePlateProps): ReactElement {
  return (
    <a
      className={styles.plate}
      data-plate={look.plate}
      href={`#${stripPath(strip)}`}
      title={side && `Linked in stereo, ${side} side`}
    >
      <span className="visually-hidden">Open {strip.label}</span>
      <small aria-hidden>
        {side === 'right' && <Icon name="link" size={12} />}
        {strip.short}
        {side === 'left' && <Icon name="link" size={12} />}
      </small>{' '}
      <b aria-hidden={look.name === strip.label} style={fitted(look.name)}>
        {look.name}
      </b>
    </a>
  );
}
