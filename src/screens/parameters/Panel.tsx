import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { classes } from '../../controls/index.ts';
import styles from './Panel.module.css';

interface PanelProps {
  title: string;
  /** At the far end of the heading: an on switch, say. */
  action?: ReactNode;
  children: ReactNode;
  className?: string;
  style?: CSSProperties;
}

/** A titled card of controls, which wrap to its width. */
export function Panel({ title, action, children, className, style }: PanelProps): ReactElement {
  return (
    <section className={classes(styles.panel, className)} style={style} aria-label={title}>
      <div className={styles.head}>
        <h2>{title}</h2>
        {action}
      </div>
      <div className={styles.body}>{children}</div>
    </section>
  );
}
