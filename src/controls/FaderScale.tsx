import { memo } from 'react';
import type { ReactElement } from 'react';
import type { Ranged } from '../ranged/index.ts';
import { classes } from './classes.ts';
import { coefOf } from './continuous.ts';
import styles from './Fader.module.css';

export interface ScaleMark {
  readonly value: number;
  readonly label: string;
}

interface FaderScaleProps {
  range: Ranged;
  marks: readonly ScaleMark[];
}

/** Of the travel. Labels closer than this collide on a short fader, where CSS hides them. */
const CROWDED = 0.1;

function crowdedAmong(coefs: readonly number[], unity: number): Set<number> {
  const kept = [0, 1, unity];
  const crowded = new Set<number>();
  for (const coef of [...coefs].sort((a, b) => b - a)) {
    if (kept.some((other) => other !== coef && Math.abs(other - coef) < CROWDED)) crowded.add(coef);
    else kept.push(coef);
  }
  return crowded;
}

export const FaderScale = memo(function FaderScale(props: FaderScaleProps): ReactElement {
  const { range, marks } = props;
  const crowded = crowdedAmong(
    marks.map(({ value }) => coefOf(range, value)),
    coefOf(range, 0),
  );
  return (
    <div className={styles.scale} aria-hidden>
      {marks.map(({ value, label }) => {
        const coef = coefOf(range, value);
        return (
          <span
            key={value}
            className={classes(value === 0 && styles.unity, crowded.has(coef) && styles.crowded)}
            style={{ height: `${coef * 100}%` }}
          >
            {label}
          </span>
        );
      })}
    </div>
  );
});
