import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { areaPath, linePath, VIEW_BOX, type Point } from '../../../controls/graph-path.ts';
import { Toggle } from '../../../controls/index.ts';
import type { Strip } from '../../../desk/family.ts';
import { useDerived, useFamily, useEngineerLocked, useMixer } from '../../../store/context.ts';
import { FREQUENCY_AXIS } from './plot.ts';
import styles from './Rta.module.css';

/** The graph's height stands for this many dB below full scale. */
const SPAN = 90;

const useWanted = create<boolean>(() => false);

/** Only once asked for, and only while the desk's analyser hears this strip. */
function useIsShown(strip: Strip): boolean {
  const { rta } = useFamily();
  const hearsStrip = useDerived((read) => rta.isOn(strip, read));
  return useWanted() && hearsStrip;
}

export function RtaSwitch({ strip }: { strip: Strip }): ReactElement | null {
  const mixer = useMixer();
  const locked = useEngineerLocked();
  const isShown = useIsShown(strip);
  const selection = useFamily().rta.select(strip);
  if (selection.length === 0) return null;
  return (
    <Toggle
      pressed={isShown}
      disabled={locked && !isShown}
      aria-describedby="rta-note"
      onChange={(on) => useWanted.setState(on && mixer.apply('RTA source', selection), true)}
    >
      RTA
    </Toggle>
  );
}

export function RtaNote({ strip }: { strip: Strip }): ReactElement {
  const { rta } = useFamily();
  const isPostEq = useDerived((read) => rta.isPostEq(read));
  const isShown = useIsShown(strip);
  const isWanted = useWanted();
  const state = isShown
    ? `RTA ${isPostEq ? 'after' : 'before'} the EQ. `
    : isWanted
      ? 'The RTA is on another source. '
      : '';
  return (
    <p id="rta-note" className={styles.note}>
      {state ? `${state}Its` : 'The RTA’s'} source is shared with the desk.
    </p>
  );
}

export function RtaTrace({ strip }: { strip: Strip }): ReactElement | null {
  const { meters } = useMixer();
  const { rta } = useFamily();
  const isShown = useIsShown(strip);
  const pathRef = useRef<SVGPathElement>(null);
  useEffect(() => {
    if (!isShown) return;
    const xs = rta.frequencies.map(FREQUENCY_AXIS.toWire);
    return meters.watch('rta', (levels) => {
      const points = levels && xs.map((x, bin): Point => [x, 1 + (levels[bin] ?? -SPAN) / SPAN]);
      pathRef.current?.setAttribute('d', points ? areaPath(linePath(points), -1) : '');
    });
  }, [isShown, meters, rta]);
  if (!isShown) return null;
  return (
    <svg className={styles.trace} viewBox={VIEW_BOX} preserveAspectRatio="none">
      <path ref={pathRef} data-live="rta" />
    </svg>
  );
}
