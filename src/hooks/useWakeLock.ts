import { useEffect } from 'react';

// The system drops the lock whenever the page is hidden, and Safari may grant one only after a touch.
const CHANCES = ['visibilitychange', 'pointerup', 'keydown'];

/** Keeps the screen awake while the component is shown, where the browser can. */
export function useWakeLock(): void {
  useEffect(() => {
    if (!navigator.wakeLock) return;
    let lock: WakeLockSentinel | undefined;
    let isAsking = false;
    let isOver = false;
    async function hold(): Promise<void> {
      if (document.hidden || isAsking || lock?.released === false) return;
      isAsking = true;
      // A device that is saving its battery refuses.
      lock = await navigator.wakeLock.request('screen').catch(() => undefined);
      isAsking = false;
      if (isOver) await lock?.release();
    }
    void hold();
    for (const type of CHANCES) document.addEventListener(type, hold, true);
    return () => {
      isOver = true;
      for (const type of CHANCES) document.removeEventListener(type, hold, true);
      void lock?.release();
    };
  }, []);
}
