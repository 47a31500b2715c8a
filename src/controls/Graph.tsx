import { useRef } from 'react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useGraphGrips, type GripOptions, type Grippable } from '../hooks/useGraphGrips.ts';
import { classes } from './classes.ts';
import { areaPath, linePath, VIEW_BOX, type Point } from './graph-path.ts';
import styles from './Graph.module.css';

export interface GraphLine {
  /** From 0 to 1, rightwards or upwards. */
  readonly at: number;
  readonly label?: string | undefined;
  readonly strong?: boolean;
}

export interface GraphCurve {
  readonly id: string;
  readonly points: readonly Point[];
  /** `main` is what is heard, `idle` what would be, and `part` one contribution to it. */
  readonly look: 'main' | 'idle' | 'part';
  readonly fillTo?: number;
  readonly color?: string;
}

export interface GraphHandle extends Grippable {
  readonly text: string;
  readonly color?: string;
  readonly idle?: boolean;
}

export interface GraphProps extends GripOptions {
  label: string;
  columns: readonly GraphLine[];
  rows: readonly GraphLine[];
  curves: readonly GraphCurve[];
  handles: readonly GraphHandle[];
  /** Live layers, drawn behind the curves. */
  children?: ReactNode;
  className?: string | undefined;
}

const percent = (coef: number): string => `${coef * 100}%`;
const inked = (color: string | undefined): CSSProperties => ({ '--ink': color }) as CSSProperties;

/** Curves on a grid. Its handles are for pointers only, so each value needs an ordinary control as well. */
export function Graph(props: GraphProps): ReactElement {
  const { label, columns, rows, curves, handles, selected, children, className } = props;
  const areaRef = useRef<HTMLDivElement>(null);
  useGraphGrips(areaRef, props);
  return (
    <div className={classes(styles.graph, className)} role="img" aria-label={label}>
      <div ref={areaRef} className={styles.area}>
        {columns.map(({ at, label: text, strong }) => (
          <i
            key={at}
            className={styles.column}
            style={{ left: percent(at) }}
            data-strong={strong}
            data-text={text}
          />
        ))}
        {rows.map(({ at, label: text, strong }) => (
          <i
            key={at}
            className={styles.row}
            style={{ bottom: percent(at) }}
            data-strong={strong}
            data-text={text}
          />
        ))}
        {children}
        <svg viewBox={VIEW_BOX} preserveAspectRatio="none">
          {curves.map(({ id, points, look, fillTo, color }) => {
            const line = linePath(points);
            return (
              <g key={id} data-curve={id} data-look={look} style={inked(color)}>
                {fillTo !== undefined && <path className={styles.fill} d={areaPath(line, fillTo)} />}
                <path className={styles.line} d={line} />
              </g>
            );
          })}
        </svg>
        {handles.map(({ id, x, y, text, color, idle, grip }) => (
          <b
            key={id}
            className={styles.handle}
            style={{ left: percent(x), bottom: percent(y), ...inked(color) }}
            data-handle={id}
            data-text={text}
            data-selected={id === selected}
            data-idle={idle === true || !grip}
          />
        ))}
      </div>
    </div>
  );
}
