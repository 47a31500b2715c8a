export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
}

export interface ChoiceProps<Value> {
  /** Undefined until it has been read: drawn as unknown, and locked. */
  value: Value | undefined;
  options: readonly Choice<Value>[];
  onChange: (value: Value) => void;
  /** The full accessible name. */
  label: string;
  /** A short visible name. */
  caption?: string | undefined;
  address?: string | undefined;
  disabled?: boolean | undefined;
  className?: string | undefined;
}
