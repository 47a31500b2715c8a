import { useRef } from 'react';
import type { DOMAttributes, PointerEvent } from 'react';

const SLIDE_PIXELS = 12;
/** How long after a finger lifts the browser may still send its own click for it. */
const CLICK_DELAY_MS = 700;

function cancelClick(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

/**
 * Handlers for a button that must work while other fingers are down, when browsers send no click.
 * A touch is turned into a click here and the browser's own is dropped, so each tap counts once.
 */
export function useTap(onTap: (() => void) | undefined): DOMAttributes<HTMLButtonElement> {
  const touchRef = useRef<{ id: number; x: number; y: number; address: string | undefined }>(undefined);
  const liftedAtRef = useRef(-Infinity);

  const dropIfSlid = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    const touch = touchRef.current;
    if (touch?.id !== pointerId) return;
    if (Math.hypot(clientX - touch.x, clientY - touch.y) > SLIDE_PIXELS) touchRef.current = undefined;
  };

  return {
    onPointerDown(event) {
      liftedAtRef.current = -Infinity;
      if (event.pointerType !== 'touch') return;
      const { address } = event.currentTarget.dataset;
      touchRef.current = { id: event.pointerId, x: event.clientX, y: event.clientY, address };
      // Otherwise the browser's click lands on whatever the tap has put under the finger. The
      // listener is native because the button may be gone from the page by then.
      event.target.addEventListener('touchend', cancelClick, { once: true });
    },
    onPointerMove: dropIfSlid,
    onPointerCancel() {
      touchRef.current = undefined;
    },
    onPointerUp(event) {
      if (event.pointerType !== 'touch') return;
      liftedAtRef.current = event.timeStamp;
      dropIfSlid(event);
      if (touchRef.current?.id !== event.pointerId) return;
      // A link, a route or another finger can give the button a new address while it is held.
      const isSame = touchRef.current.address === event.currentTarget.dataset.address;
      touchRef.current = undefined;
      if (isSame) event.currentTarget.click();
    },
    onClick(event) {
      // Clicks from keys, scripts and assistive technology have a detail of 0.
      const isEcho = event.detail > 0 && event.timeStamp - liftedAtRef.current < CLICK_DELAY_MS;
      if (isEcho) event.preventDefault();
      else onTap?.();
    },
    onKeyDown(event) {
      if (event.repeat && event.key === 'Enter') event.preventDefault();
    },
  };
}
