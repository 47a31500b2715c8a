import { useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Graph, type GraphCurve, type GraphHandle, type GraphLine } from '../../../controls/Graph.tsx';
import { filtersOf, type Equaliser } from '../../../desk/equaliser.ts';
import type { Strip } from '../../../desk/family.ts';
import { hasGain, hasQ } from '../../../desk/filters.ts';
import { stripTitle } from '../../../desk/names.ts';
import { useEngineerLocked, useMixer } from '../../../store/context.ts';
import { parameterGrip, type Dimensions } from '../../parameters/parameter-grip.ts';
import { bandColor, curveOf, FREQUENCY_AXIS, GAIN_SPAN, heightOf, LOW_CUT, LOW_CUT_COLOR } from './plot.ts';
import { useEqualiser } from './useEqualiser.ts';

const INTERVALS = 400;

const COLUMNS: GraphLine[] = [10, 100, 1000, 10000]
  .flatMap((decade) => [1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit) => ({ digit, hertz: digit * decade })))
  .filter(({ hertz }) => hertz >= FREQUENCY_AXIS.from && hertz <= FREQUENCY_AXIS.to)
  .map(({ digit, hertz }) => ({
    at: FREQUENCY_AXIS.toWire(hertz),
    strong: digit === 1,
    label: [1, 2, 5].includes(digit) ? String(hertz).replace(/000$/, 'k') : undefined,
  }));

const ROWS: GraphLine[] = [-15, -10, -5, 0, 5, 10, 15].map((gain) => ({
  at: heightOf(gain),
  label: `${gain > 0 ? '+' : ''}${gain}`,
  strong: gain === 0,
}));

const alongFrequency = (address: string): Dimensions['x'] => ({
  address,
  after: (hertz, dx) => FREQUENCY_AXIS.toValue(FREQUENCY_AXIS.toWire(hertz) + dx),
});

function curvesOf(equaliser: Equaliser, selected: string): GraphCurve[] {
  const { on, bands } = equaliser;
  const parts = bands.flatMap((band, index): GraphCurve[] => {
    const id = String(index + 1);
    if (!on || band.takenBy !== undefined || (hasGain(band.type) && band.gain === 0)) return [];
    const points = curveOf([band], INTERVALS);
    return [{ id, look: 'part', points, color: bandColor(index), ...(id === selected && { fillTo: 0.5 }) }];
  });
  const idle: GraphCurve[] = on
    ? []
    : [{ id: 'off', look: 'idle', points: curveOf(filtersOf(equaliser, true), INTERVALS) }];
  return [
    ...parts,
    ...idle,
    { id: 'sum', look: 'main', points: curveOf(filtersOf(equaliser), INTERVALS), fillTo: 0.5 },
  ];
}

interface EqGraphProps {
  strip: Strip;
  /** A band's number, or `LOW_CUT`. */
  selected: string;
  onSelect: (id: string) => void;
  children?: ReactNode;
}

export function EqGraph({ strip, selected, onSelect, children }: EqGraphProps): ReactElement {
  const mixer = useMixer();
  const locked = useEngineerLocked();
  const equaliser = useEqualiser(strip);
  const curves = useMemo(() => (equaliser ? curvesOf(equaliser, selected) : []), [equaliser, selected]);
  const gripOf = (what: string, dimensions: Dimensions): GraphHandle['grip'] =>
    locked
      ? undefined
      : () => parameterGrip(mixer, `${stripTitle(strip, mixer.read, true)} ${what}`, dimensions);

  const handles = (equaliser?.bands ?? []).flatMap(
    ({ node, type, frequency, gain, takenBy }, index): GraphHandle[] => {
      if (takenBy !== undefined) return [];
      const id = String(index + 1);
      const grip = gripOf(`EQ band ${id}`, {
        x: alongFrequency(`${node}/f`),
        y: hasGain(type) ? { address: `${node}/g`, after: (db, dy) => db + dy * GAIN_SPAN } : undefined,
        spread: hasQ(type) ? { address: `${node}/q`, after: (q, factor) => q / factor } : undefined,
      });
      const [x, y] = [FREQUENCY_AXIS.toWire(frequency), heightOf(hasGain(type) ? gain : 0)];
      return [{ id, text: id, x, y, grip, color: bandColor(index), idle: !equaliser?.on }];
    },
  );
  if (equaliser?.lowCut) {
    handles.unshift({
      id: LOW_CUT,
      text: 'LC',
      x: FREQUENCY_AXIS.toWire(equaliser.lowCut.frequency),
      y: heightOf(-3),
      color: LOW_CUT_COLOR,
      idle: !equaliser.lowCut.on,
      grip: gripOf('low cut', { x: alongFrequency(`${strip.root}/preamp/hpf`) }),
    });
  }

  return (
    <Graph
      label={`${strip.label} EQ curve`}
      columns={COLUMNS}
      rows={ROWS}
      {...{ curves, handles, selected, onSelect }}
    >
      {children}
    </Graph>
  );
}
