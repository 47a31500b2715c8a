import type { ReactElement } from 'react';
import { Button, Icon } from '../../controls/index.ts';
import { useLocked, useMixer, useMixerState } from '../../store/context.ts';
import styles from './Header.module.css';

export function UndoButtons(): ReactElement {
  const { undo, redo } = useMixer();
  const undoLabel = useMixerState((state) => state.undoLabel);
  const redoLabel = useMixerState((state) => state.redoLabel);
  const locked = useLocked();
  const redoName = `Redo ${redoLabel ?? ''}`.trim();
  return (
    <div className={styles.history}>
      <Button
        className={styles.undo}
        label={`Undo ${undoLabel ?? ''}`.trim()}
        disabled={locked || !undoLabel}
        onClick={undo}
      >
        <Icon name="undo" />
        <span>
          Undo <small>{undoLabel}</small>
        </span>
      </Button>
      <Button
        className={styles.icon}
        label={redoName}
        title={redoName}
        disabled={locked || !redoLabel}
        onClick={redo}
      >
        <Icon name="redo" />
      </Button>
    </div>
  );
}
