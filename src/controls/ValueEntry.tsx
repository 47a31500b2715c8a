import { useId, useLayoutEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement, SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { clamp } from '../ranged/index.ts';
import type { ParseResult } from './continuous.ts';
import styles from './ValueEntry.module.css';

export interface ValueEntryProps {
  anchor: HTMLElement;
  label: string;
  initial: string;
  parse: (text: string) => ParseResult;
  onCommit: (value: number) => void;
  /** `byKey` is false when the focus has already gone elsewhere. */
  onClose: (byKey: boolean) => void;
}

const WIDTH = 208;
const HEIGHT_WITH_REASON = 150;
const MARGIN = 8;
const LONGEST_TEXT = 32;

const keepInside = (event: SyntheticEvent): void => event.stopPropagation();

/** A field for typing a value. It floats, because a strip is too narrow to say why one is refused. */
export function ValueEntry(props: ValueEntryProps): ReactElement {
  const { anchor, label, initial, parse, onCommit, onClose } = props;
  const fieldRef = useRef<HTMLInputElement>(null);
  const reasonId = useId();
  const [typed, setTyped] = useState<string>();
  const [reason, setReason] = useState<string>();
  const [place] = useState(() => {
    const { left, top, width } = anchor.getBoundingClientRect();
    return {
      width: WIDTH,
      left: clamp(left + (width - WIDTH) / 2, MARGIN, window.innerWidth - WIDTH - MARGIN),
      top: clamp(top - MARGIN, MARGIN, window.innerHeight - HEIGHT_WITH_REASON),
    };
  });

  useLayoutEffect(() => {
    fieldRef.current?.focus();
    fieldRef.current?.select();
  }, []);

  const submit = (): void => {
    // The readout is rounded, so reading it back untouched could move the value.
    if (typed !== undefined) {
      const result = parse(typed);
      if (!result.ok) return setReason(result.reason);
      onCommit(result.value);
    }
    onClose(true);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    if (event.nativeEvent.isComposing || !['Enter', 'Escape', 'Tab'].includes(event.key)) return;
    event.preventDefault();
    if (event.key !== 'Enter') onClose(true);
    else if (!event.repeat) submit();
  };

  return createPortal(
    <div className={styles.entry} style={place} onPointerDown={keepInside} onClick={keepInside}>
      <div className={styles.label} aria-hidden>
        {label}
      </div>
      <input
        ref={fieldRef}
        className={styles.field}
        type="text"
        value={typed ?? initial}
        maxLength={LONGEST_TEXT}
        enterKeyHint="done"
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        aria-label={`New value for ${label}`}
        aria-invalid={reason !== undefined}
        aria-describedby={reason === undefined ? undefined : reasonId}
        onChange={(event) => {
          setTyped(event.target.value);
          setReason(undefined);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => onClose(false)}
      />
      {reason !== undefined && (
        <p id={reasonId} className={styles.reason} role="alert">
          {reason}
        </p>
      )}
    </div>,
    // Everything outside an open modal dialog is inert, and a screen reader looks for it in the landmark.
    anchor.closest('dialog, main') ?? document.body,
  );
}
