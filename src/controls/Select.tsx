import type { KeyboardEvent, ReactElement } from 'react';
import type { ChoiceProps } from './choice.ts';
import styles from './Choice.module.css';
import { classes } from './classes.ts';
import { UNKNOWN } from './continuous.ts';
import shared from './Continuous.module.css';

/** On a closed select these keys would write every choice on the way to the wanted one. */
function openInsteadOfChanging(event: KeyboardEvent<HTMLSelectElement>): void {
  const { key, currentTarget: select } = event;
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (key === 'ArrowLeft' || key === 'ArrowRight') event.preventDefault();
  else if (/^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End|\S)$/.test(key) && 'showPicker' in select) {
    event.preventDefault();
    event.stopPropagation();
    select.showPicker();
  }
}

export function Select<Value extends string | number>(props: ChoiceProps<Value>): ReactElement {
  const { value, options, onChange, label, caption, address, disabled, className } = props;
  const isListed = options.some((option) => option.value === value);
  return (
    <div className={classes(styles.choice, className)}>
      {caption && <span className={shared.caption}>{caption}</span>}
      <div className={styles.select}>
        <select
          value={value ?? ''}
          disabled={disabled === true || value === undefined}
          aria-label={label}
          data-address={address}
          onKeyDown={openInsteadOfChanging}
          onChange={({ target }) => {
            const chosen = options.find((option) => String(option.value) === target.value);
            if (chosen) onChange(chosen.value);
          }}
        >
          {!isListed && (
            <option value={value ?? ''} disabled>
              {UNKNOWN}
            </option>
          )}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
