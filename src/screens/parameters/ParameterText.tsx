import type { ReactElement } from 'react';
import { DeskTextField } from './DeskTextField.tsx';
import { useParameter } from './useParameter.ts';

export function ParameterText({ address }: { address: string }): ReactElement | null {
  const { spec, value, title, disabled, set } = useParameter(address);
  if (spec.kind !== 'text') return null;
  const text = value === undefined ? undefined : String(value);
  return (
    <DeskTextField
      {...{ spec, address, disabled }}
      value={text}
      label={title}
      action="Rename"
      onSubmit={set}
    />
  );
}
