import { useEffect } from 'react';
import type { RefObject } from 'react';
import { useLatest } from './useLatest.ts';

/** A hold on one handle, from the first finger down to the last one up. */
export interface Grip {
  /** Since the last call, in widths rightwards and heights upwards. */
  move(dx: number, dy: number): void;
  /** Since the last call; above 1 when the fingers spread. */
  spread?(factor: number): void;
  end(): void;
}

export interface Grippable {
  readonly id: string;
  /** From 0 to 1, rightwards and upwards. */
  readonly x: number;
  readonly y: number;
  /** Absent while it is locked. */
  readonly grip?: (() => Grip) | undefined;
}

export interface GripOptions {
  handles: readonly Grippable[];
  selected?: string | undefined;
  onSelect?: ((id: string) => void) | undefined;
}

interface Finger {
  x: number;
  y: number;
  moving: boolean;
  hold?: { readonly id: string; readonly grip: Grip };
  /** The other finger of its pinch. */
  partner?: Finger;
}

const REACH_PIXELS = 28;
/** A tap wobbles by less than this. */
const SLOP_PIXELS = 5;
/** Closer than this, a pixel would be a large part of the distance. */
const NARROWEST_PINCH = 24;
const WHEEL_PIXELS_PER_DOUBLING = 600;
const WHEEL_LINE_PIXELS = 40;
const WHEEL_PAUSE_MS = 300;

const gap = (a: Finger, b: Finger): number => Math.max(NARROWEST_PINCH, Math.hypot(a.x - b.x, a.y - b.y));

/** Relative drags of a graph's handles, a finger each, with pinch and wheel for a third dimension. */
export function useGraphGrips(areaRef: RefObject<HTMLElement | null>, options: GripOptions): void {
  const latest = useLatest(options);
  useEffect(() => {
    const area = areaRef.current;
    if (!area) return;
    const fingers = new Map<number, Finger>();
    let wheel: { id: string; grip: Grip; timer?: ReturnType<typeof setTimeout> } | undefined;

    const isHeld = (id: string): boolean => [...fingers.values()].some(({ hold }) => hold?.id === id);
    const selectedHandle = (): Grippable | undefined =>
      latest.current.handles.find(({ id }) => id === latest.current.selected);

    const distanceTo = ({ x, y }: Grippable, { clientX, clientY }: MouseEvent): number => {
      const { left, bottom, width, height } = area.getBoundingClientRect();
      return Math.hypot(left + x * width - clientX, bottom - y * height - clientY);
    };

    function endWheel(): void {
      clearTimeout(wheel?.timer);
      wheel?.grip.end();
      wheel = undefined;
    }

    function take(finger: Finger, handle: Grippable | undefined): void {
      if (handle?.grip && !isHeld(handle.id)) finger.hold = { id: handle.id, grip: handle.grip() };
    }

    const onDown = (event: PointerEvent): void => {
      if (event.button !== 0) return;
      endWheel();
      area.setPointerCapture(event.pointerId);
      const finger: Finger = { x: event.clientX, y: event.clientY, moving: false };
      // Of handles that lie on one another, the selected one is on top.
      const rank = (handle: Grippable): number =>
        distanceTo(handle, event) - Number(handle === selectedHandle());
      const [nearest] = latest.current.handles
        .filter((handle) => !isHeld(handle.id) && distanceTo(handle, event) <= REACH_PIXELS)
        .sort((a, b) => rank(a) - rank(b));
      const single = [...fingers.values()].filter(({ partner }) => !partner);
      const other = single.filter(({ hold }) => hold).at(-1) ?? single.at(-1);
      if (nearest) {
        latest.current.onSelect?.(nearest.id);
        take(finger, nearest);
      } else if (other) {
        if (!other.hold) take(other, selectedHandle());
        [finger.partner, other.partner, other.moving] = [other, finger, false];
      }
      fingers.set(event.pointerId, finger);
    };

    const onMove = ({ pointerId, clientX, clientY, shiftKey }: PointerEvent): void => {
      const finger = fingers.get(pointerId);
      if (!finger) return;
      const [dx, dy] = [clientX - finger.x, clientY - finger.y];
      if (!finger.moving && Math.hypot(dx, dy) < SLOP_PIXELS) return;
      const { partner, hold } = finger;
      const before = partner ? gap(finger, partner) : 0;
      Object.assign(finger, { x: clientX, y: clientY, moving: true });
      if (partner) return (hold ?? partner.hold)?.grip.spread?.(gap(finger, partner) / before);
      const { width, height } = area.getBoundingClientRect();
      const speed = shiftKey ? 0.25 : 1;
      hold?.grip.move((speed * dx) / width, (-speed * dy) / height);
    };

    const onUp = ({ pointerId }: PointerEvent): void => {
      const finger = fingers.get(pointerId);
      fingers.delete(pointerId);
      // Fingers never lift together, and the one left behind must not drag the handle away.
      for (const each of [finger, finger?.partner]) {
        each?.hold?.grip.end();
        if (each) each.hold = undefined;
      }
      if (finger?.partner) finger.partner.partner = undefined;
    };

    const onWheel = (event: WheelEvent): void => {
      const handle = selectedHandle();
      if (!handle?.grip || distanceTo(handle, event) > REACH_PIXELS) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? WHEEL_LINE_PIXELS : 1);
      const factor = 2 ** (pixels / WHEEL_PIXELS_PER_DOUBLING);
      const held = [...fingers.values()].find(({ hold }) => hold?.id === handle.id)?.hold;
      if (held) return held.grip.spread?.(factor);
      if (wheel?.id !== handle.id) endWheel();
      wheel ??= { id: handle.id, grip: handle.grip() };
      wheel.grip.spread?.(factor);
      clearTimeout(wheel.timer);
      wheel.timer = setTimeout(endWheel, WHEEL_PAUSE_MS);
    };

    const listening = new AbortController();
    const { signal } = listening;
    area.addEventListener('pointerdown', onDown, { signal });
    area.addEventListener('pointermove', onMove, { signal });
    area.addEventListener('pointerup', onUp, { signal });
    area.addEventListener('pointercancel', onUp, { signal });
    area.addEventListener('wheel', onWheel, { signal, passive: false });
    return () => {
      listening.abort();
      endWheel();
      for (const { hold } of fingers.values()) hold?.grip.end();
    };
  }, [areaRef, latest]);
}
