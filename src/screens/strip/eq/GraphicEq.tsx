import { useCallback, useEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactElement, RefObject } from 'react';
import { typed } from '../../../desk/effects/typed.ts';
import { areaPath, linePath, VIEW_BOX } from '../../../controls/graph-path.ts';
import { Button, Segmented, type ScaleMark } from '../../../controls/index.ts';
import { THIRD_OCTAVES } from '../../../desk/blocks.ts';
import type { Strip } from '../../../desk/family.ts';
import { readingsOf } from '../../../desk/readings.ts';
import type { Read } from '../../../desk/spec.ts';
import { useEngineerLocked, useFamily, useMixer } from '../../../store/context.ts';
import { ParameterFader } from '../../parameters/ParameterControls.tsx';
import { useModel } from '../../parameters/useModel.ts';
import styles from './GraphicEq.module.css';
import { stairOf } from './plot.ts';
import { RtaNote, RtaTrace } from './Rta.tsx';

export interface GraphicEqProps {
  /** The 31 gains, low to high. Keep the list stable. */
  addresses: readonly string[];
  /** The strip whose RTA is drawn behind the faders. */
  strip?: Strip;
  /** The address of an overall gain, which stays in view on every page. */
  master?: string;
  /** Tells the two sides of a dual EQ apart. */
  name?: string;
}

const NARROWEST_FADER = 52;
const MARKS: readonly ScaleMark[] = [15, 10, 5, 0, -5, -10, -15].map((value) => ({ value, label: '' }));
const tokenAt = (index: number): string => THIRD_OCTAVES[index]?.token ?? '';

function useFadersThatFit(ref: RefObject<HTMLElement | null>): number {
  const [count, setCount] = useState(6);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setCount(Math.max(4, Math.floor((entry?.contentRect.width ?? 0) / NARROWEST_FADER))),
    );
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return count;
}

function Overview({ addresses, strip }: GraphicEqProps): ReactElement {
  const family = useFamily();
  const gains = useModel(
    useCallback((read: Read) => addresses.map(readingsOf(family, read).real), [family, addresses]),
  );
  const line = gains.every((gain) => gain !== undefined) && linePath(stairOf(gains));
  return (
    <div className={styles.overview}>
      <div className={styles.window} />
      {line && (
        <svg viewBox={VIEW_BOX} preserveAspectRatio="none" aria-hidden>
          <path className={styles.fill} d={areaPath(line, 0.5)} />
          <path className={styles.line} d={line} />
        </svg>
      )}
      {strip && <RtaNote strip={strip} />}
    </div>
  );
}

/** A third-octave EQ. A fader takes every drag, so the bands that do not fit are paged and not scrolled. */
export function GraphicEq({ addresses, strip, master, name = 'Graphic EQ' }: GraphicEqProps): ReactElement {
  const mixer = useMixer();
  const { parameters } = useFamily();
  const locked = useEngineerLocked();
  const bandsRef = useRef<HTMLDivElement>(null);
  const all = addresses.length;
  const pageCount = Math.ceil(all / useFadersThatFit(bandsRef));
  const shown = Math.ceil(all / pageCount);
  const [wanted, setPage] = useState(0);
  const page = Math.min(wanted, pageCount - 1);
  const firstOf = (index: number): number => Math.round((index * (all - shown)) / Math.max(1, pageCount - 1));
  const first = firstOf(page);
  const pages = Array.from({ length: pageCount }, (_, value) => ({
    value,
    label: `${tokenAt(firstOf(value))}–${tokenAt(firstOf(value) + shown - 1)}`,
  }));
  const flatten = (): boolean =>
    mixer.apply(
      `${name} flat`,
      addresses.flatMap((address) => {
        const parameter = parameters.get(address);
        return parameter ? [[address, typed(parameter, mixer.read).spec.initial] as const] : [];
      }),
    );
  const window = { '--all': all, '--first': first, '--shown': shown } as CSSProperties;
  return (
    <div className={styles.graphic} style={window} role="group" aria-label={name}>
      <Overview addresses={addresses} strip={strip} />
      <Button disabled={locked} onClick={flatten}>
        Flat
      </Button>
      {pageCount > 1 && (
        <Segmented className={styles.pages} label="Bands" value={page} options={pages} onChange={setPage} />
      )}
      <div className={styles.faders}>
        <div ref={bandsRef} className={styles.bands}>
          <div className={styles.rta}>{strip && <RtaTrace strip={strip} />}</div>
          {addresses.slice(first, first + shown).map((address, index) => (
            <ParameterFader key={address} address={address} caption={tokenAt(first + index)} marks={MARKS} />
          ))}
        </div>
        {master && (
          <ParameterFader className={styles.master} address={master} caption="Master" marks={MARKS} />
        )}
      </div>
    </div>
  );
}
