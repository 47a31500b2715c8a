import type { ReactElement, ReactNode } from 'react';
import styles from './Files.module.css';
import type { Part } from './parts.ts';

interface TickProps {
  label: string;
  /** The parts whose ticks it sums up. */
  parts: readonly Part[];
  ticked: ReadonlySet<string>;
  disabled?: boolean;
  onChange(isOn: boolean): void;
  children?: ReactNode;
}

export function Tick({ label, parts, ticked, disabled, onChange, children }: TickProps): ReactElement {
  const count = parts.filter(({ id }) => ticked.has(id)).length;
  return (
    <label className={styles.tick}>
      <input
        type="checkbox"
        aria-label={label}
        disabled={disabled}
        checked={count > 0 && count === parts.length}
        ref={(box) => {
          if (box) box.indeterminate = count > 0 && count < parts.length;
        }}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
