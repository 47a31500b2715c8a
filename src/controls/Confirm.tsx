import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';

export interface ConfirmProps {
  title: string;
  /** What will happen. */
  children?: ReactNode;
  /** Names the action, such as "Recall". */
  confirmLabel: string;
  tone?: 'primary' | 'danger' | undefined;
  /** Locks the action but not the way out. */
  disabled?: boolean | undefined;
  onConfirm: () => void;
  onCancel: () => void;
}

/** Asks before an action that is hard to take back. It is open for as long as it is rendered. */
export function Confirm(props: ConfirmProps): ReactElement {
  const { title, children, confirmLabel, tone = 'danger', disabled, onConfirm, onCancel } = props;
  const isConfirmedRef = useRef(false);
  const confirm = (): void => {
    if (isConfirmedRef.current) return;
    isConfirmedRef.current = true;
    onConfirm();
  };
  return (
    <Dialog
      title={title}
      role="alertdialog"
      onClose={onCancel}
      actions={
        <>
          <Button data-autofocus onClick={onCancel}>
            Cancel
          </Button>
          <Button tone={tone} disabled={disabled} onClick={confirm}>
            {confirmLabel}
          </Button>
        </>
      }
    >
      {children}
    </Dialog>
  );
}
