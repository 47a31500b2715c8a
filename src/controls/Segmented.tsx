import type { ReactElement } from 'react';
import type { ChoiceProps } from './choice.ts';
import styles from './Choice.module.css';
import { classes } from './classes.ts';
import shared from './Continuous.module.css';
import { Toggle } from './Toggle.tsx';

export function Segmented<Value extends string | number>(props: ChoiceProps<Value>): ReactElement {
  const { value, options, onChange, label, caption, address, disabled, className } = props;
  return (
    <div className={classes(styles.choice, className)}>
      {caption && <span className={shared.caption}>{caption}</span>}
      <div className={styles.segments} role="group" aria-label={label}>
        {options.map((option) => (
          <Toggle
            key={option.value}
            pressed={value === undefined ? undefined : option.value === value}
            address={address}
            disabled={disabled}
            onChange={(isNew) => {
              if (isNew) onChange(option.value);
            }}
          >
            {option.label}
          </Toggle>
        ))}
      </div>
    </div>
  );
}
