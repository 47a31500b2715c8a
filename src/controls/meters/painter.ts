// Draws meters in whole device pixels, on a page's canvas or a worker's alike.
import type { Ballistics, Needle } from './ballistics.ts';
import { AMBER_DB, depthOf, positionOf, RED_DB, TICKS_DB, type Reducer } from './scale.ts';

export const INKS = ['well', 'tick', 'green', 'amber', 'red', 'gate', 'dynamics'] as const;
export type Palette = Readonly<Record<(typeof INKS)[number], string>>;

/** What a meter shows. Its numbers are places in a frame. */
export type MeterShape =
  | {
      readonly kind: 'vertical' | 'horizontal';
      readonly bars: readonly number[];
      readonly gate?: number | undefined;
      readonly dynamics?: number | undefined;
    }
  | { readonly kind: 'bridge'; readonly bars: readonly number[] }
  | { readonly kind: 'reduction'; readonly reducer: Reducer; readonly at: number };

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Easel {
  readonly context: Pick<CanvasRenderingContext2D, 'fillStyle' | 'fillRect'>;
  readonly palette: Palette;
  /** Device pixels in a CSS pixel. */
  readonly scale: number;
}

/** Repaints one bar, if it would look different. */
export type Brush = (ballistics: Ballistics) => void;

/** A bar's own axis: from its foot, in device pixels. */
interface Lane {
  readonly length: number;
  fill(ink: keyof Palette, from: number, to: number): void;
}

function laneOf(
  { context, palette }: Easel,
  box: Box,
  upright: boolean,
  side: number,
  breadth: number,
): Lane {
  return {
    length: upright ? box.height : box.width,
    fill(ink, from, to) {
      if (to <= from) return;
      context.fillStyle = palette[ink];
      if (upright) context.fillRect(box.x + side, box.y + box.height - to, breadth, to - from);
      else context.fillRect(box.x + from, box.y + side, to - from, breadth);
    },
  };
}

/** `count` lanes side by side in `room`, all equally broad. */
function lanesOf(easel: Easel, box: Box, upright: boolean, count: number, room: number, gap: number): Lane[] {
  const pitch = Math.max(1, Math.floor((room + gap) / count));
  const start = Math.floor((room + gap - pitch * count) / 2);
  return Array.from({ length: count }, (_, index) =>
    laneOf(easel, box, upright, start + index * pitch, Math.max(1, pitch - gap)),
  );
}

/** The clip light and the gap before it, in CSS pixels. A scale's labels leave this much room. */
export const CLIP_ROOM = 8;

const inkOf = (decibels: number): keyof Palette =>
  decibels > RED_DB ? 'red' : decibels > AMBER_DB ? 'amber' : 'green';

function levelBrush({ length, fill }: Lane, at: number | undefined, scale: number, detailed: boolean): Brush {
  const hair = Math.max(1, Math.round(scale));
  const full = detailed ? length - Math.round(CLIP_ROOM * scale) : length;
  const pixelOf = (decibels: number): number => Math.round(positionOf(decibels) * full);
  const [amber, red] = [pixelOf(AMBER_DB), pixelOf(RED_DB)];
  const ticks = detailed ? TICKS_DB.map(pixelOf) : [];
  let shown = '';

  function paint(top: number, held: number, { peak, clipped }: Needle): void {
    fill('well', top, full);
    fill('green', 0, Math.min(top, amber));
    fill('amber', amber, Math.min(top, red));
    fill('red', red, top);
    for (const tick of ticks) fill(tick <= top ? 'well' : 'tick', tick - hair, tick);
    if (held > 0) fill(inkOf(peak), Math.max(0, held - 2 * hair), held);
    if (detailed) fill(clipped ? 'red' : 'well', full + 2 * hair, length);
    else if (clipped) fill('red', 0, length);
  }

  return (ballistics) => {
    const needle = ballistics.needle(at);
    const [top, held] = [pixelOf(needle.level), detailed ? pixelOf(needle.peak) : 0];
    const look = `${top} ${held} ${needle.clipped}`;
    if (look !== shown) paint(top, held, needle);
    shown = look;
  };
}

/** A reduction that grows from `start` towards `end`. */
function reductionBrush(
  { fill }: Lane,
  reducer: Reducer,
  at: number | undefined,
  start: number,
  end: number,
): Brush {
  let shown = NaN;
  return (ballistics) => {
    const tip = start + Math.round(depthOf(reducer, ballistics.needle(at).raw) * (end - start));
    if (tip === shown) return;
    shown = tip;
    fill('well', Math.min(tip, end), Math.max(tip, end));
    fill(reducer, Math.min(start, tip), Math.max(start, tip));
  };
}

// Beside a level, the compressor pushes down from the top and the gate rises from the foot.
const GATE_SHARE = 0.2;

export function brushesOf(easel: Easel, box: Box, shape: MeterShape): Brush[] {
  const { scale } = easel;
  const gap = Math.max(1, Math.floor(scale));
  if (shape.kind === 'reduction') {
    return [reductionBrush(laneOf(easel, box, false, 0, box.height), shape.reducer, shape.at, box.width, 0)];
  }
  const upright = shape.kind !== 'horizontal';
  const breadth = upright ? box.width : box.height;
  const reduces = shape.kind !== 'bridge' && (shape.gate ?? shape.dynamics) !== undefined;
  const beside = reduces ? Math.max(gap, Math.round(breadth / 4.5)) : 0;
  const room = reduces ? breadth - beside - gap : breadth;
  const brushes = lanesOf(easel, box, upright, shape.bars.length, room, gap).map((lane, index) =>
    levelBrush(lane, shape.bars[index], scale, shape.kind !== 'bridge'),
  );
  if (!reduces) return brushes;
  const lane = laneOf(easel, box, upright, breadth - beside, beside);
  const divide = Math.round(lane.length * GATE_SHARE);
  return [
    ...brushes,
    reductionBrush(lane, 'gate', shape.gate, 0, divide),
    reductionBrush(lane, 'dynamics', shape.dynamics, lane.length - Math.round(CLIP_ROOM * scale), divide),
  ];
}
