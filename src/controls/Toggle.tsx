import { memo } from 'react';
import type { ReactElement } from 'react';
import { Button } from './Button.tsx';
import type { ButtonProps } from './Button.tsx';
import styles from './Button.module.css';
import { classes } from './classes.ts';

export interface ToggleProps extends Omit<ButtonProps, 'onClick' | 'tone'> {
  /** Undefined until it has been read: drawn as unknown, and locked. */
  pressed: boolean | undefined;
  onChange: (next: boolean) => void;
  tone?: 'mute' | 'solo' | 'accent' | 'danger' | undefined;
}

export const Toggle = memo(function Toggle(props: ToggleProps): ReactElement {
  const { pressed, onChange, tone = 'accent', disabled, className, ...rest } = props;
  return (
    <Button
      {...rest}
      className={classes(styles.toggle, className)}
      data-tone={tone}
      aria-pressed={pressed ?? 'mixed'}
      disabled={disabled === true || pressed === undefined}
      onClick={() => onChange(!pressed)}
    />
  );
});
