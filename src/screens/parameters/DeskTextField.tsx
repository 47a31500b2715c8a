import { useId, useState } from 'react';
import type { FormEvent, ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import type { TextSpec } from '../../desk/spec.ts';
import { fitText } from '../../desk/values.ts';
import styles from './DeskTextField.module.css';

interface DeskTextFieldProps {
  spec: TextSpec;
  /** What the desk holds; undefined until it has been read. */
  value: string | undefined;
  label: string;
  /** Names the button: "Rename". */
  action: string;
  address?: string;
  disabled?: boolean;
  /** Gets the text as the desk will hold it. False keeps what was typed. */
  onSubmit(text: string): boolean;
}

/** A text for the desk. It shows what the desk cannot hold before anything is sent, and sends only on request. */
export function DeskTextField(props: DeskTextFieldProps): ReactElement {
  const { spec, value, label, action, address, onSubmit } = props;
  const [draft, setDraft] = useState<string>();
  const hintId = useId();
  const disabled = props.disabled === true || value === undefined;
  const fitted = fitText(spec, draft ?? '');
  const isAltered = draft !== undefined && fitted !== draft;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (draft !== undefined && !disabled && onSubmit(fitted)) setDraft(undefined);
  };
  return (
    <form className={styles.field} onSubmit={submit}>
      <input
        type="text"
        value={draft ?? value ?? ''}
        aria-label={label}
        aria-describedby={hintId}
        data-address={address}
        disabled={disabled}
        placeholder="Name"
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="done"
        onChange={({ target }) => setDraft(target.value)}
        onKeyDown={({ key }) => key === 'Escape' && setDraft(undefined)}
      />
      <Button
        type="submit"
        tone={draft === undefined ? 'plain' : 'primary'}
        disabled={disabled || draft === undefined}
      >
        {action}
      </Button>
      <p id={hintId} data-altered={isAltered} aria-live="polite">
        {isAltered ? (
          <>
            The desk will hold <b>{fitted}</b>: it takes {spec.maxLength} plain characters.
          </>
        ) : (
          `Up to ${spec.maxLength} plain characters.`
        )}
      </p>
    </form>
  );
}
