import { memo, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes.ts';
import type { ContinuousProps, Feed } from './continuous.ts';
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
  /** Gives the value between renders, which are then needed only when it becomes known or unknown. Keep it stable. */
  feed?: Feed | undefined;
}

export const Fader = memo(function Fader(props: FaderProps): ReactElement {
  const { range, marks, meter, caption, className, feed } = props;
  const trackRef = useRef<HTMLDivElement>(null);
  const capRef = useRef<HTMLDivElement>(null);
  const textRef = useRef<HTMLSpanElement>(null);

  function draw(coef: number | undefined, text: string): void {
    const words = textRef.current?.firstChild;
    if (!words) textRef.current?.append(text);
    else if (words.nodeValue !== text) words.nodeValue = text;
    if (capRef.current && coef !== undefined) capRef.current.style.transform = `translateY(${-coef * 100}%)`;
  }

  const { coef, state, areaProps, readoutProps, input, entry } = useContinuous(
    props,
    'vertical',
    () => trackRef.current?.clientHeight,
    { feed, draw },
  );
  return (
    <div className={classes(shared.control, styles.fader, className)} data-state={state}>
      {caption && <span className={shared.caption}>{caption}</span>}
      <button {...readoutProps} className={classes(shared.readout, styles.readout)}>
        <span ref={textRef} />
      </button>
      <div {...areaProps} className={classes(shared.area, styles.area)}>
        {input}
        {marks && <FaderScale range={range} marks={marks} />}
        <div ref={trackRef} className={styles.track}>
          {coef !== undefined && <div ref={capRef} className={styles.cap} />}
        </div>
        {meter && <div className={styles.meter}>{meter}</div>}
      </div>
      {entry}
    </div>
  );
});
