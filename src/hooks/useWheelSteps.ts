import { useEffect } from 'react';
import type { RefObject } from 'react';
import { speedOf } from './modifiers.ts';
import { useLatest } from './useLatest.ts';
import type { Steps } from './useSteps.ts';

/** A trackpad sends a stream of small deltas; this many pixels of them make a step. */
const NOTCH_PIXELS = 40;
/** Some systems report a single slow notch of a wheel as only this. */
const SMALLEST_NOTCH = 4;
const PAUSE_MS = 200;

/** Steps on the wheel over `areaRef`, only while the focus is inside it. */
export function useWheelSteps(areaRef: RefObject<HTMLElement | null>, step: Steps['step']): void {
  const latest = useLatest(step);
  useEffect(() => {
    const area = areaRef.current;
    if (!area) return;
    let pending = 0;
    let lastTime = -Infinity;

    const onWheel = (event: WheelEvent): void => {
      if (!area.contains(document.activeElement)) return;
      const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
      // Shift turns a wheel's axis; any other sideways movement is a scroll.
      if (isSideways && !event.shiftKey) return;
      const delta = (isSideways ? event.deltaX : event.deltaY) * (event.deltaMode ? NOTCH_PIXELS : 1);
      // A trackpad pinch arrives as small deltas with Ctrl.
      if (event.ctrlKey && Math.abs(delta) < NOTCH_PIXELS) return;
      event.preventDefault();

      const isFresh = event.timeStamp - lastTime > PAUSE_MS;
      lastTime = event.timeStamp;
      pending = isFresh || pending * delta < 0 ? delta : pending + delta;
      if (Math.abs(pending) < (isFresh ? SMALLEST_NOTCH : NOTCH_PIXELS)) return;
      pending = 0;
      latest.current(delta < 0 ? 1 : -1, speedOf(event));
    };
    // React's own wheel listener is passive, so it could not stop the page from scrolling.
    area.addEventListener('wheel', onWheel, { passive: false });
    return () => area.removeEventListener('wheel', onWheel);
  }, [areaRef, latest]);
}
