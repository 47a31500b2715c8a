import { useEffect, useState } from 'react';
import type { ReactElement } from 'react';
import { Button, Confirm, Dialog, Select } from '../../controls/index.ts';
import type { ConfirmProps } from '../../controls/Confirm.tsx';
import { slotTitle, type Slot, type SlotList } from '../../desk/slots.ts';
import type { TextSpec } from '../../desk/spec.ts';
import { DeskTextField } from '../parameters/DeskTextField.tsx';
import styles from './Scenes.module.css';

export const DOUBLE_TAP_MS = 500;

/** A question whose answer is locked at first, so that the second half of a double tap cannot give it. */
export function ArmedConfirm(props: ConfirmProps): ReactElement {
  const [isArmed, setArmed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setArmed(true), DOUBLE_TAP_MS);
    return () => clearTimeout(timer);
  }, []);
  return <Confirm {...props} disabled={props.disabled === true || !isArmed} />;
}

interface NameDialogProps {
  list: SlotList;
  spec: TextSpec;
  verb: 'save' | 'rename';
  slot: Slot;
  slots: readonly Slot[];
  disabled: boolean;
  onSlot(slot: Slot): void;
  onName(name: string): void;
  onClose(): void;
}

export function NameDialog(props: NameDialogProps): ReactElement {
  const { list, spec, verb, slot, slots, disabled, onSlot, onName, onClose } = props;
  const isSave = verb === 'save';
  return (
    <Dialog title={isSave ? 'Save the mix' : `Rename ${slotTitle(list, slot)}`} onClose={onClose}>
      <div className={styles.form}>
        {isSave && (
          <Select
            label="Slot"
            caption="Slot"
            value={slot.number}
            options={slots.map(({ number, used, name }) => ({
              value: number,
              label: `${number} ${used ? name : '(free)'}`,
            }))}
            onChange={(chosen) => onSlot(slots.find(({ number }) => number === chosen) ?? slot)}
          />
        )}
        <DeskTextField
          spec={spec}
          value={slot.used ? slot.name : ''}
          label="Name"
          action={isSave ? 'Save' : 'Rename'}
          disabled={disabled}
          onSubmit={(name) => {
            if (name.trim() !== '') onName(name.trim());
            return false;
          }}
        />
        {isSave && slot.used && slot.name !== '' && (
          <Button disabled={disabled} onClick={() => onName(slot.name)}>
            Save under the same name
          </Button>
        )}
      </div>
    </Dialog>
  );
}
