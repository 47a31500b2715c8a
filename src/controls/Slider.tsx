import { memo, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes.ts';
import { coefOf, filledSpan } from './continuous.ts';
import type { ContinuousProps } from './continuous.ts';
import shared from './Continuous.module.css';
import styles from './Slider.module.css';
import { useContinuous } from './useContinuous.tsx';

export interface SliderProps extends ContinuousProps {
  /** `compact` fits a strip and holds its readout inside; `large` is a fader on its side. */
  variant?: 'regular' | 'compact' | 'large' | undefined;
  /** Drawn under the track, as wide as the thumb's travel. */
  meter?: ReactNode;
  /** Where the bar starts, if not at the range's base. A large slider's starts at its minimum. */
  origin?: number | undefined;
}

/** A strip is too narrow to hold a whole range at a pace that a finger can control. */
const SHORTEST_TRAVEL = 160;

export const Slider = memo(function Slider(props: SliderProps): ReactElement {
  const { range, caption, detents, meter, className, variant = 'regular' } = props;
  const { origin = variant === 'large' ? range.options.min : range.options.base } = props;
  const trackRef = useRef<HTMLDivElement>(null);
  const { coef, state, areaProps, readoutProps, input, entry } = useContinuous(props, 'horizontal', () =>
    Math.max(SHORTEST_TRAVEL, trackRef.current?.clientWidth ?? 0),
  );
  const { from, size } = filledSpan(range, coef ?? 0, origin);
  const isCompact = variant === 'compact';
  const readout = <button {...readoutProps} className={classes(shared.readout, styles.readout)} />;
  return (
    <div className={classes(shared.control, styles.slider, styles[variant], className)} data-state={state}>
      {caption && !isCompact && <span className={classes(shared.caption, styles.caption)}>{caption}</span>}
      <div {...areaProps} className={classes(shared.area, styles.area)}>
        {input}
        {meter && <div className={styles.meter}>{meter}</div>}
        <div ref={trackRef} className={styles.track}>
          {detents?.map((detent) => (
            <i key={detent} className={styles.detent} style={{ left: `${coefOf(range, detent) * 100}%` }} />
          ))}
          {coef !== undefined && (
            <>
              <div
                className={styles.bar}
                style={{ transform: `translateX(${from * 100}%) scaleX(${size})` }}
              />
              <div className={styles.thumb} style={{ transform: `translateX(${coef * 100}%)` }} />
            </>
          )}
        </div>
        {isCompact && readout}
      </div>
      {!isCompact && readout}
      {entry}
    </div>
  );
});
