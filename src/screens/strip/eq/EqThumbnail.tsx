import { memo } from 'react';
import type { ReactElement } from 'react';
import { areaPath, linePath, VIEW_BOX } from '../../../controls/graph-path.ts';
import { filtersOf } from '../../../desk/equaliser.ts';
import type { Strip } from '../../../desk/family.ts';
import styles from './EqThumbnail.module.css';
import { curveOf, stairOf } from './plot.ts';
import { useEqualiser } from './useEqualiser.ts';

/** What the strip's EQ and low cut do to the signal now. */
export const EqThumbnail = memo(function EqThumbnail({ strip }: { strip: Strip }): ReactElement | null {
  const equaliser = useEqualiser(strip);
  if (!equaliser) return null;
  const { on, graphic } = equaliser;
  const line = linePath(on && graphic ? stairOf(graphic) : curveOf(filtersOf(equaliser), 48));
  return (
    <svg
      className={styles.thumbnail}
      viewBox={VIEW_BOX}
      preserveAspectRatio="none"
      data-on={equaliser.on}
      aria-hidden
    >
      <path className={styles.fill} d={areaPath(line, 0.5)} />
      <path className={styles.line} d={line} />
    </svg>
  );
});
