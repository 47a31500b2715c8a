import { useDrag } from '@use-gesture/react';
import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { DOMAttributes, RefObject } from 'react';
import { speedFactor } from '../ranged/index.ts';
import type { Ranged } from '../ranged/index.ts';
import { intentOf, resolve } from './dragIntent.ts';
import type { DragDirection, DragIntent, Point } from './dragIntent.ts';
import { speedOf } from './modifiers.ts';
import { travelBy } from './travel.ts';
import type { Travel } from './travel.ts';
import { useLatest } from './useLatest.ts';

export interface DragInfo {
  readonly start: Point;
  readonly position: Point;
  readonly distance: number;
}

export interface DragValueOptions {
  /** An unknown value cannot be dragged. */
  value: number | undefined;
  /** For a value that changes without a render: asked when a drag starts. */
  valueNow?: (() => number | undefined) | undefined;
  /** With this a move renders nothing, and the owner draws `dragValueNow()` itself. */
  onDraw?: (() => void) | undefined;
  range: Ranged;
  direction: DragDirection;
  /** Pixels for the whole range, asked once per drag. Without it, the range's `basis`. */
  length?: (() => number) | undefined;
  /** Return false to veto. */
  onChange: (value: number, drag: DragInfo) => unknown;
  /** Once a press has shown itself to be a drag. Return false to refuse it. */
  onStart?: ((drag: DragInfo) => unknown) | undefined;
  /** Exactly once for each start that was not refused. */
  onEnd?: ((drag: DragInfo) => void) | undefined;
  /** On release of a press that went across the control, with the signed pixels it went. */
  onSwipe?: ((across: number) => void) | undefined;
  onLimit?: (() => void) | undefined;
  detents?: readonly number[] | undefined;
  disabled?: boolean | undefined;
  /** What is being changed. A drag ends when this does, rather than carry on into another value. */
  subject?: string | undefined;
  focusRef?: RefObject<HTMLElement | null> | undefined;
}

export interface DragValue {
  /** Spread the result on the drag area, which also needs a `touch-action`. */
  bind: () => DOMAttributes<HTMLElement>;
  /** The finger's value during a drag. */
  dragValue: number | undefined;
  dragValueNow: () => number | undefined;
  /** Whether the last press moved, which tells a tap's click from the click that ends a drag. */
  hasMoved: () => boolean;
}

interface Press {
  readonly isTouch: boolean;
  readonly cancel: () => void;
  readonly listeners: AbortController;
  intent: DragIntent;
  info: DragInfo;
  drag?: Drag;
}

interface Drag {
  readonly length: number;
  travel: Travel;
  value: number;
  along: number;
}

const CURSORS = { vertical: 'ns-resize', horizontal: 'ew-resize', polar: 'move' };
const DETENT_PIXELS = 10;
/** A finger this far to the side of where it landed moves the control finely. */
const FINE_PIXELS = 64;

export function useDragValue(options: DragValueOptions): DragValue {
  const latest = useLatest(options);
  const pressRef = useRef<Press>(undefined);
  const movedRef = useRef(false);
  const [dragValue, setDragValue] = useState<number>();

  const finish = useCallback((): void => {
    const press = pressRef.current;
    pressRef.current = undefined;
    press?.listeners.abort();
    if (!press?.drag) return;
    if (!press.isTouch) document.documentElement.style.cursor = '';
    setDragValue(undefined);
    latest.current.onEnd?.(press.info);
  }, [latest]);

  const abandon = useCallback((): void => {
    pressRef.current?.cancel();
    finish();
  }, [finish]);

  // The gesture library sends no last event on unmount.
  const isLocked = options.disabled === true || options.value === undefined;
  useLayoutEffect(() => abandon, [abandon, isLocked, options.subject, options.range]);

  function land(start: Point, isTouch: boolean, cancel: () => void): void {
    finish();
    movedRef.current = false;
    if (isLocked && !options.onSwipe) return;
    const listeners = new AbortController();
    const { signal } = listeners;
    document.addEventListener('visibilitychange', abandon, { signal });
    window.addEventListener('pagehide', abandon, { signal });
    window.addEventListener('blur', abandon, { signal });
    const info = { start, position: start, distance: 0 };
    pressRef.current = { isTouch, cancel, listeners, intent: 'undecided', info };
    if (!isLocked) options.focusRef?.current?.focus({ preventScroll: true });
  }

  function begin(press: Press): void {
    const { range, direction } = options;
    const value = options.valueNow ? options.valueNow() : options.value;
    if (isLocked || value === undefined || options.onStart?.(press.info) === false) return;
    press.drag = {
      length: options.length?.() ?? range.options.basis,
      travel: { coef: range.valueToCoef(range.clampValue(value)) },
      value: range.snap(value),
      along: 0,
    };
    if (!press.isTouch) document.documentElement.style.cursor = CURSORS[direction];
    setDragValue(value);
  }

  function move(drag: Drag, along: number, factor: number, info: DragInfo): void {
    const { range, detents = [] } = options;
    const perPixel = factor / drag.length;
    const delta = (along - drag.along) * perPixel;
    drag.along = along;
    if (delta === 0) return;
    const rests = detents.map((detent) => range.valueToCoef(range.snap(detent)));
    const travel = travelBy(drag.travel, delta, rests, DETENT_PIXELS * perPixel);
    const value = range.snap(range.coefToValue(travel.coef));
    if (value !== drag.value) {
      if (options.onChange(value, info) === false) return;
      drag.value = value;
      // The owner may have ended the drag from inside its handler.
      if (options.onDraw) options.onDraw();
      else if (pressRef.current) setDragValue(value);
    }
    if (travel.isPastLimit && !drag.travel.isPastLimit) options.onLimit?.();
    drag.travel = travel;
  }

  const bind = useDrag(
    (state) => {
      const { event, initial, xy } = state;
      if (state.canceled) return;
      if (state.first) {
        land(initial, 'pointerType' in event && event.pointerType === 'touch', state.cancel);
      }
      const press = pressRef.current;
      if (!press) return;
      const movement: Point = [xy[0] - initial[0], xy[1] - initial[1]];
      const [along, across] = resolve(options.direction, movement);
      if (state.last) {
        finish();
        if (press.intent === 'swipe' && event.type === 'pointerup') options.onSwipe?.(across);
        return;
      }
      press.info = { start: initial, position: xy, distance: Math.hypot(...movement) };
      if (press.intent === 'undecided') {
        press.intent = intentOf(options.direction, movement, press.isTouch);
        movedRef.current = press.intent !== 'undecided';
        if (press.intent === 'drag') begin(press);
      }
      if (!press.drag) return;
      const speed = press.isTouch && Math.abs(across) > FINE_PIXELS ? 'fine' : speedOf(state);
      move(press.drag, along, speedFactor(options.range, speed), press.info);
    },
    { pointer: { keys: false } },
  );

  return {
    bind,
    dragValue,
    dragValueNow: () => pressRef.current?.drag?.value,
    hasMoved: () => movedRef.current,
  };
}
