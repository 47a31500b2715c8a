import { createContext, useContext, useLayoutEffect, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { classes } from '../classes.ts';
import { createLayer, type Layer } from './layer.ts';
import styles from './Meter.module.css';
import type { MeterShape } from './painter.ts';

const LayerContext = createContext<Layer | undefined>(undefined);

/**
 * Lets the meters inside share one canvas, which costs about half as much as one each. Its parent must be
 * positioned, and nothing between it and the meters may scroll.
 */
export function MeterLayer({ children }: { children: ReactNode }): ReactElement {
  const [layer] = useState(createLayer);
  const anchorRef = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => (anchorRef.current ? layer.mount(anchorRef.current) : undefined), [layer]);
  useLayoutEffect(() => layer.moved());
  return (
    <LayerContext value={layer}>
      {children}
      <span ref={anchorRef} className={styles.anchor} aria-hidden />
    </LayerContext>
  );
}

export interface MeterProps {
  /** Keep it stable, so that the meter is laid out once. */
  shape: MeterShape;
  className?: string | undefined;
  /** Names it in `data-meter`. */
  name?: string;
}

/** A box for a meter. `showMeterFrame` moves it, without a render. */
export function Meter({ shape, className, name = '' }: MeterProps): ReactElement {
  const layer = useContext(LayerContext);
  const boxRef = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => (boxRef.current ? layer?.add(boxRef.current, shape) : undefined), [layer, shape]);
  return layer ? (
    <span ref={boxRef} className={classes(styles.meter, className)} data-meter={name} aria-hidden />
  ) : (
    <span className={classes(styles.meter, className)}>
      <MeterLayer>
        <Meter shape={shape} name={name} />
      </MeterLayer>
    </span>
  );
}
