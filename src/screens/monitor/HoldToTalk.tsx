import { useCallback, useEffect, useRef } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { useMixer, useValue, useWritable } from '../../store/context.ts';
import { RELAY } from '../../wire/relay-messages.ts';
import { TALK, talkMessage } from '../../wire/talk-messages.ts';
import styles from './Monitor.module.css';

const isTalkKey = ({ key }: KeyboardEvent): boolean => key === ' ' || key === 'Enter';

interface HoldProps {
  address: string;
  name: string;
  isHeld: boolean;
  onHold: (isHeld: boolean) => void;
}

/** It lights for what the desk says, never for the finger alone. */
export function HoldToTalk({ address, name, isHeld, onHold }: HoldProps): ReactElement {
  const mixer = useMixer();
  const value = useValue(address);
  const isUsable = useWritable(address) && value !== undefined;
  const holding = useRef(false);
  const hold = useCallback(
    (wanted: boolean): void => {
      if (holding.current === wanted) return;
      holding.current = mixer.tell(talkMessage(address, wanted)) && wanted;
      onHold(holding.current);
    },
    [mixer, address, onHold],
  );
  const letGo = (): void => hold(false);

  useEffect(() => {
    if (!isUsable) return undefined;
    const release = (): void => hold(false);
    const stopListening = mixer.listen(RELAY.error, ({ args: [about, reason] }) => {
      if (about !== TALK || !holding.current) return;
      mixer.notify(`Talkback ${name} did not open: ${String(reason)}.`, 'warning', address);
      release();
    });
    window.addEventListener('blur', release);
    window.addEventListener('pagehide', release);
    document.addEventListener('visibilitychange', release);
    return () => {
      window.removeEventListener('blur', release);
      window.removeEventListener('pagehide', release);
      document.removeEventListener('visibilitychange', release);
      stopListening();
      release();
    };
  }, [mixer, hold, isUsable, name, address]);

  return (
    <button
      type="button"
      className={styles.talk}
      aria-label={`Hold to talk ${name}`}
      aria-pressed={value === 1}
      data-held={isHeld}
      disabled={!isUsable}
      onPointerDown={({ button, currentTarget, pointerId }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        hold(true);
      }}
      onPointerUp={letGo}
      onPointerCancel={letGo}
      onLostPointerCapture={letGo}
      onBlur={letGo}
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={(event) => {
        if (!isTalkKey(event)) return;
        event.preventDefault();
        if (!event.repeat) hold(true);
      }}
      onKeyUp={(event) => {
        if (!isTalkKey(event)) return;
        event.preventDefault();
        letGo();
      }}
      // A screen reader clicks without pressing, so one click takes hold and the next lets go.
      onClick={({ detail }) => detail === 0 && hold(!holding.current)}
    >
      Hold to talk {name}
    </button>
  );
}
