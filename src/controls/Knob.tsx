import { memo } from 'react';
import type { ReactElement } from 'react';
import { classes } from './classes.ts';
import { filledSpan } from './continuous.ts';
import type { ContinuousProps } from './continuous.ts';
import shared from './Continuous.module.css';
import styles from './Knob.module.css';
import { useContinuous } from './useContinuous.tsx';

const SWEEP_DEGREES = 270;
/** The sweep as a path: radius 28 around the origin, open at the bottom. */
const ARC = 'M-19.8 19.8A28 28 0 1 1 19.8 19.8';
const TRAVEL_PIXELS = 240;

export const Knob = memo(function Knob(props: ContinuousProps): ReactElement {
  const { range, caption, className } = props;
  const { coef, state, areaProps, readoutProps, input, entry } = useContinuous(
    props,
    'polar',
    () => TRAVEL_PIXELS,
  );
  const { from, size } = filledSpan(range, coef ?? 0);
  return (
    <div className={classes(shared.control, styles.knob, className)} data-state={state}>
      {caption && <span className={shared.caption}>{caption}</span>}
      <div {...areaProps} className={classes(shared.area, styles.area)}>
        {input}
        <svg viewBox="-32 -32 64 64" aria-hidden>
          <path className={styles.track} d={ARC} />
          {coef !== undefined && (
            <>
              <path
                className={styles.arc}
                d={ARC}
                pathLength={1}
                strokeDasharray={`${size} 2`}
                strokeDashoffset={-from}
              />
              <path
                className={styles.pointer}
                d="M0-8V-17"
                transform={`rotate(${(coef - 0.5) * SWEEP_DEGREES})`}
              />
            </>
          )}
        </svg>
      </div>
      <button {...readoutProps} className={classes(shared.readout, styles.readout)} />
      {entry}
    </div>
  );
});
