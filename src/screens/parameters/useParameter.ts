import { useMemo } from 'react';
import type { Parameter } from '../../desk/family.ts';
import { parameterTitle } from '../../desk/names.ts';
import type { Spec, WireValue } from '../../desk/spec.ts';
import { useFamily, useMixer, useValue, useWritable } from '../../store/context.ts';

/** One row of the table with its live value: what every bound control is made from. */
export interface BoundParameter {
  readonly parameter: Parameter;
  readonly spec: Spec;
  readonly value: WireValue | undefined;
  /** "Channel 3 Vocal level". */
  readonly title: string;
  readonly disabled: boolean;
  set(value: WireValue): boolean;
}

/** A title depends on at most two names, its owner's and a send's target's; only those are watched. */
function useTitle(parameter: Parameter): string {
  const family = useFamily();
  const [first, second] = useMemo(() => {
    const asked: string[] = [];
    parameterTitle(family, parameter, (address) => void asked.push(address));
    return asked;
  }, [family, parameter]);
  const firstName = useValue(first);
  const secondName = useValue(second);
  return useMemo(
    () => parameterTitle(family, parameter, (address) => (address === first ? firstName : secondName)),
    [family, parameter, first, firstName, secondName],
  );
}

export function useParameter(address: string): BoundParameter {
  const mixer = useMixer();
  const family = useFamily();
  const parameter = family.parameters.get(address);
  if (!parameter) throw new Error(`An ${family.name} has no ${address}.`);
  return {
    parameter,
    spec: parameter.spec,
    value: useValue(address),
    title: useTitle(parameter),
    disabled: !useWritable(address) || parameter.spec.readOnly === true,
    set: (value) => mixer.set(address, value),
  };
}
