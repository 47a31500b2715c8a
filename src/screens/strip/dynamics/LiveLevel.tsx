import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import type { Strip } from '../../../desk/family.ts';
import { useFamily, useMixer } from '../../../store/context.ts';
import { workingPoint } from '../../../desk/working-point.ts';
import styles from './LiveLevel.module.css';
import type { DynamicsBlock } from './TransferGraph.tsx';

interface LiveLevelProps {
  strip: Strip;
  block: DynamicsBlock;
  /** The dB that each axis covers, down from full scale. */
  span: number;
}

/** The signal's place on a transfer graph, and the reduction as a bar that hangs from its top. */
export function LiveLevel({ strip, block, span }: LiveLevelProps): ReactElement {
  const { meters, read } = useMixer();
  const family = useFamily();
  const dotRef = useRef<HTMLElement>(null);
  const barRef = useRef<HTMLElement>(null);
  const textRef = useRef<HTMLElement>(null);
  useEffect(() => {
    const [dot, bar, text] = [dotRef.current, barRef.current, textRef.current];
    if (!dot || !bar || !text) return;
    const depth = (db: number): number => Math.min(1, Math.max(0, -db / span));
    return meters.watch('strips', (frame) => {
      const reading = frame?.of(strip);
      const reduction = reading?.[block === 'gate' ? 'gate' : 'dynamics'];
      const point = reading && workingPoint(family, strip, block, reading, read);
      dot.hidden = !point || point.input < -span;
      if (point) dot.style.translate = `${-100 * depth(point.input)}cqw ${100 * depth(point.output)}cqh`;
      bar.style.scale = `1 ${depth(reduction ?? 0)}`;
      text.textContent = reduction === undefined ? '–' : `${Math.abs(reduction).toFixed(1)} dB`;
    });
  }, [meters, read, family, strip, block, span]);
  return (
    <div className={styles.live}>
      <i ref={barRef} className={styles.bar} />
      <span className={styles.reduction}>
        Reduction{' '}
        <b ref={textRef} data-live="reduction">
          –
        </b>
      </span>
      <i ref={dotRef} className={styles.dot} data-live="level" hidden />
    </div>
  );
}
