import { memo, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes.ts';
import type { ContinuousProps } from './continuous.ts';
import shared from './Continuous.module.css';
import styles from './Fader.module.css';
import { FaderScale } from './FaderScale.tsx';
import type { ScaleMark } from './FaderScale.tsx';
import { useContinuous } from './useContinuous.tsx';

export interface FaderProps extends ContinuousProps {
  /** Keep it stable, so that the scale is drawn once. */
  marks?: readonly ScaleMark[] | undefined;
  /** Drawn beside the track, as tall as the cap's travel. */
  meter?: ReactNode;
}

export const Fader = memo(function Fader(props: FaderProps): ReactElement {
  const { range, marks, meter, caption, className } = props;
  const trackRef = useRef<HTMLDivElement>(null);
  const { coef, state, areaProps, readoutProps, input, entry } = useContinuous(
    props,
    'vertical',
    () => trackRef.current?.clientHeight,
  );
  return (
    <div className={classes(shared.control, styles.fader, className)} data-state={state}>
      {caption && <span className={shared.caption}>{caption}</span>}
      <button {...readoutProps} className={classes(shared.readout, styles.readout)}>
        <span>{readoutProps.children}</span>
      </button>
      <div {...areaProps} className={classes(shared.area, styles.area)}>
        {input}
        {marks && <FaderScale range={range} marks={marks} />}
        <div ref={trackRef} className={styles.track}>
          {coef !== undefined && (
            <div className={styles.cap} style={{ transform: `translateY(${-coef * 100}%)` }} />
          )}
        </div>
        {meter && <div className={styles.meter}>{meter}</div>}
      </div>
      {entry}
    </div>
  );
});
