import type { ComponentProps, ReactElement } from 'react';
import { useTap } from '../hooks/index.ts';
import styles from './Button.module.css';
import { classes } from './classes.ts';

export interface ButtonProps extends Omit<ComponentProps<'button'>, `on${string}`> {
  onClick?: (() => void) | undefined;
  tone?: 'plain' | 'primary' | 'danger' | undefined;
  /** The accessible name, where the content does not say enough. */
  label?: string | undefined;
  address?: string | undefined;
}

export function Button(props: ButtonProps): ReactElement {
  const { onClick, tone = 'plain', label, address, className, ...rest } = props;
  return (
    <button
      type="button"
      aria-label={label}
      data-address={address}
      {...rest}
      {...useTap(onClick)}
      className={classes(styles.button, styles[tone], className)}
    />
  );
}
