import type { ReactElement } from 'react';
import { Select, Slider, Toggle } from '../../controls/index.ts';
import type { Parameter } from '../../desk/family.ts';
import { capitalised } from '../../desk/names.ts';
import { formatValue } from '../../desk/values.ts';
import { useDerived, useFamily, useValue } from '../../store/context.ts';
import { useContinuousParameter } from '../parameters/useContinuousParameter.ts';
import { useParameter } from '../parameters/useParameter.ts';
import { destinationName } from './destination.ts';
import styles from './Routing.module.css';

interface SettingProps {
  address: string;
  isEditing: boolean;
}

function Amount({ address, isEditing }: SettingProps): ReactElement {
  const bound = useContinuousParameter(address);
  return <Slider {...bound} className={styles.amount} disabled={!isEditing || bound.disabled} />;
}

function Setting({ address, isEditing }: SettingProps): ReactElement {
  const { parameter, spec, value, title, disabled, set } = useParameter(address);
  const shared = { address, label: title, disabled: disabled || !isEditing };
  if (spec.kind === 'ranged') return <Amount address={address} isEditing={isEditing} />;
  if (spec.kind === 'choice') {
    const options = spec.options.map(({ label }, index) => ({ value: index, label }));
    return (
      <Select
        {...shared}
        value={typeof value === 'number' ? value : undefined}
        options={options}
        onChange={set}
      />
    );
  }
  return (
    <Toggle
      {...shared}
      pressed={value === undefined ? undefined : value === 1}
      onChange={(on) => set(Number(on))}
    >
      {capitalised(parameter.label)}
    </Toggle>
  );
}

interface ListProps {
  rows: readonly Parameter[];
  keys: readonly string[];
  isEditing: boolean;
}

function Line({ row, keys, isEditing }: Omit<ListProps, 'rows'> & { row: Parameter }): ReactElement {
  const family = useFamily();
  const name = useDerived((read) => destinationName(family, row, read));
  const source = useValue(row.address);
  const addresses = keys.map((key) => `${row.root}/${key}`).filter((each) => family.parameters.has(each));
  return (
    <li>
      <div className={styles.destination}>
        <b>{name}</b> <span>{source === undefined ? 'Not read yet' : formatValue(row.spec, source)}</span>
      </div>
      {addresses.map((address) => (
        <Setting key={address} address={address} isEditing={isEditing} />
      ))}
    </li>
  );
}

/** What a destination has besides its source: tap point, polarity, delay. */
export function SettingsList({ rows, ...rest }: ListProps): ReactElement {
  return (
    <ul className={styles.settings} tabIndex={0} aria-label="Settings of each destination">
      {rows.map((row) => (
        <Line key={row.address} row={row} {...rest} />
      ))}
    </ul>
  );
}
