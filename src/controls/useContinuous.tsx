import { useLayoutEffect, useRef, useState } from 'react';
import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import { useDragValue, useSteps, useWheelSteps } from '../hooks/index.ts';
import { useLatest } from '../hooks/useLatest.ts';
import type { DragDirection } from '../hooks/index.ts';
import { coefOf, UNKNOWN } from './continuous.ts';
import type { ContinuousProps, Feed } from './continuous.ts';
import { showOnNative } from './native-position.ts';
import { NativeRange } from './NativeRange.tsx';
import { ValueEntry } from './ValueEntry.tsx';

export interface ContinuousParts {
  /** Where to draw the value, 0..1. */
  coef: number | undefined;
  /** For the root's `data-state`. */
  state: 'unknown' | 'disabled' | 'dragging' | 'idle';
  /** For the drag area, which holds `input`. */
  areaProps: ComponentProps<'div'>;
  readoutProps: ComponentProps<'button'>;
  input: ReactElement;
  /** The field for a typed value while it is open. It belongs outside the drag area. */
  entry: ReactElement | undefined;
}

/** For a control that moves too often for React: it is drawn by hand at each change of its feed, and of its drag. */
export interface ByHand {
  feed: Feed | undefined;
  draw(coef: number | undefined, text: string): void;
}

/** For an area that has not been laid out. */
const FALLBACK_PIXELS = 200;
const FLASH_MS = 320;

/** A press on the drag area would take the focus from the input that was just given it. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

/** Everything that faders, knobs and sliders share; they add only their looks. */
export function useContinuous(
  props: ContinuousProps,
  direction: DragDirection,
  length: () => number | undefined,
  byHand?: ByHand,
): ContinuousParts {
  const { value, range, label, address, disabled, onChange, onGestureStart, onGestureEnd } = props;
  const areaRef = useRef<HTMLDivElement>(null);
  const inputRef = useRef<HTMLInputElement>(null);
  const readoutRef = useRef<HTMLButtonElement>(null);
  const [typing, setTyping] = useState<{ anchor: HTMLElement; address: string | undefined }>();
  const isLocked = disabled === true || value === undefined;
  if (typing && (isLocked || typing.address !== address)) setTyping(undefined);

  const onLimit = (): void => {
    const area = areaRef.current;
    if (!area || !('animate' in area)) return;
    area.animate({ backgroundColor: ['var(--limit)', 'transparent'] }, FLASH_MS);
  };

  const feed = byHand?.feed;
  const valueNow = (): number | undefined => (feed ? feed.get() : value);
  const shownNow = (): number | undefined => dragValueNow() ?? valueNow();
  const textOf = (shown: number | undefined): string => (shown === undefined ? UNKNOWN : props.format(shown));

  function draw(): void {
    const shown = shownNow();
    if (inputRef.current) showOnNative(inputRef.current, props, shown);
    byHand?.draw(shown === undefined ? undefined : coefOf(range, shown), textOf(shown));
  }
  const latestDraw = useLatest(draw);
  useLayoutEffect(draw);
  useLayoutEffect(() => feed?.subscribe(() => latestDraw.current()), [feed, latestDraw]);

  const { bind, dragValue, dragValueNow, hasMoved } = useDragValue({
    value,
    valueNow,
    onDraw: byHand && (() => requestAnimationFrame(() => latestDraw.current())),
    range,
    direction,
    disabled,
    onLimit,
    length: () => length() || FALLBACK_PIXELS,
    onChange: (next) => onChange(next),
    onStart: () => void onGestureStart?.(),
    onEnd: () => onGestureEnd?.(),
    onSwipe: props.onSwipe,
    detents: props.detents,
    subject: address,
    focusRef: inputRef,
  });
  const isDragging = dragValue !== undefined;

  const steps = useSteps({
    valueNow,
    range,
    onLimit,
    disabled: isLocked || isDragging,
    onChange(next) {
      onGestureStart?.();
      onChange(next);
      onGestureEnd?.();
    },
  });
  useWheelSteps(areaRef, steps.step);

  const startTyping = (): void => {
    if (readoutRef.current && !isDragging) setTyping({ anchor: readoutRef.current, address });
  };
  const shown = dragValue ?? value;
  const text = textOf(shown);
  const activity = isDragging ? 'dragging' : 'idle';

  return {
    coef: shown === undefined ? undefined : coefOf(range, shown),
    state: shown === undefined ? 'unknown' : disabled ? 'disabled' : activity,
    areaProps: { ...bind(), ref: areaRef, onMouseDown: keepFocus },
    readoutProps: {
      ref: readoutRef,
      type: 'button',
      // Enter on the input does the same, so a second stop would only be in the way.
      tabIndex: -1,
      'aria-hidden': true,
      disabled: isLocked,
      children: text,
      onClick({ currentTarget, detail }) {
        const endsDrag = detail > 0 && areaRef.current?.contains(currentTarget) && hasMoved();
        if (!endsDrag) startTyping();
      },
    },
    input: (
      <NativeRange
        ref={inputRef}
        control={props}
        shownNow={shownNow}
        onMoved={draw}
        steps={steps}
        isVertical={direction === 'vertical'}
        onEnter={startTyping}
      />
    ),
    entry: typing && (
      <ValueEntry
        anchor={typing.anchor}
        label={label}
        initial={textOf(shownNow())}
        parse={props.parse}
        onCommit={steps.jump}
        onClose={(byKey) => {
          setTyping(undefined);
          if (byKey) inputRef.current?.focus({ preventScroll: true });
        }}
      />
    ),
  };
}
