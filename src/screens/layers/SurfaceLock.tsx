import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import { useDragValue, useRanged } from '../../hooks/index.ts';
import { useMixerState } from '../../store/context.ts';
import { linkWords } from '../app/link-words.ts';
import styles from './SurfaceLock.module.css';

const STEPS = 3;
const FORGET_MS = 6000;
const THUMB_PIXELS = 52;

function UnlockSlide({ onUnlock }: { onUnlock: () => void }): ReactElement {
  const trackRef = useRef<HTMLDivElement>(null);
  const [step, setStep] = useState(0);
  const { bind, dragValue } = useDragValue({
    value: 0,
    range: useRanged({ min: 0, max: 1, snap: 0.01 }),
    direction: 'horizontal',
    length: () => (trackRef.current?.clientWidth ?? 0) * 0.85 - THUMB_PIXELS,
    onChange(value) {
      if (value === 1) onUnlock();
    },
  });
  useEffect(() => {
    const timer = setTimeout(() => setStep(0), FORGET_MS);
    return () => clearTimeout(timer);
  }, [step]);
  return (
    <div
      ref={trackRef}
      {...bind()}
      className={styles.slide}
      style={{ '--at': dragValue ?? step / STEPS } as CSSProperties}
    >
      <input
        type="range"
        max={STEPS}
        value={step}
        aria-label="Unlock"
        aria-valuetext={`Locked. Raise by ${STEPS - step} to unlock`}
        onChange={({ target }) => {
          const next = step + Math.sign(Number(target.value) - step);
          if (next === STEPS) onUnlock();
          else setStep(next);
        }}
      />
      <span aria-hidden>Locked. Slide to unlock</span>
      <i>
        <Icon name="lock" />
      </i>
    </div>
  );
}

/** A clear sheet over everything, for carrying the device. It is in force for as long as it is rendered. */
export function SurfaceLock({ onUnlock }: { onUnlock: () => void }): ReactElement {
  const dialogRef = useRef<HTMLDialogElement>(null);
  const link = useMixerState((state) => linkWords(state).state);

  useLayoutEffect(() => {
    const dialog = dialogRef.current;
    dialog?.showModal();
    // A finger that was already down still belongs to its control. What it does next cancels it instead.
    const cancel = (event: PointerEvent): void => {
      if (dialog?.contains(event.target as Node)) return;
      event.stopImmediatePropagation();
      const { pointerId, pointerType } = event;
      event.target?.dispatchEvent(
        new PointerEvent('pointercancel', { pointerId, pointerType, bubbles: true }),
      );
    };
    const listeners = new AbortController();
    for (const type of ['pointermove', 'pointerup'] as const)
      window.addEventListener(type, cancel, { capture: true, signal: listeners.signal });
    return () => {
      listeners.abort();
      dialog?.close();
    };
  }, []);

  return (
    <dialog
      ref={dialogRef}
      className={styles.lock}
      aria-label="Surface locked"
      data-surface-lock
      onKeyDown={(event) => event.stopPropagation()}
      onCancel={(event) => event.preventDefault()}
      // Browsers close a dialog on a second Escape or Back, whatever it says.
      onClose={({ currentTarget }) =>
        currentTarget.isConnected && !currentTarget.open && currentTarget.showModal()
      }
    >
      <UnlockSlide onUnlock={onUnlock} />
      {/* The header's own is silenced along with the rest of the page. */}
      <span className="visually-hidden" aria-live="polite">
        {link}
      </span>
    </dialog>
  );
}
