import { useId, useLayoutEffect, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Dialog.module.css';

export interface DialogProps {
  title: string;
  /** Asks the owner to stop rendering it. */
  onClose: () => void;
  children?: ReactNode;
  /** Buttons for the foot. One marked `data-autofocus` gets the focus first. */
  actions?: ReactNode;
  role?: 'alertdialog' | undefined;
  className?: string | undefined;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactElement {
  const { title, onClose, children, actions, role, className } = props;
  const dialogRef = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const bodyId = useId();

  useLayoutEffect(() => {
    const dialog = dialogRef.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing before removal is what gives the focus back to where it was.
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={dialogRef}
      className={classes(styles.dialog, className)}
      role={role}
      aria-labelledby={titleId}
      aria-describedby={role && bodyId}
      onKeyDown={(event) => event.stopPropagation()}
      onClose={({ target, currentTarget }) => {
        // React passes on a nested dialog's event, and Strict Mode closes and reopens this one.
        if (target === currentTarget && !currentTarget.open) onClose();
      }}
    >
      <div className={styles.head}>
        <h2 id={titleId}>{title}</h2>
        <Button className={styles.close} label="Close" onClick={onClose}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M3 3l10 10M13 3L3 13" />
          </svg>
        </Button>
      </div>
      <div id={bodyId} className={styles.body}>
        {children}
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </dialog>
  );
}
