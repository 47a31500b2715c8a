import { useMemo } from 'react';
import { specOf, typed } from '../../desk/effects/typed.ts';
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

/** The Spec in force, or undefined where this desk, or the effect in a slot, has no such parameter. */
export function useSpec(address: string): Spec | undefined {
  const parameter = useFamily().parameters.get(address);
  const type = useValue(parameter?.spec.follows?.type);
  return parameter && specOf(parameter, () => type);
}

/** Without `watchesValue` a change of the value renders nothing, and `value` is undefined. */
export function useParameter(address: string, watchesValue = true): BoundParameter {
  const mixer = useMixer();
  const family = useFamily();
  const parameter = family.parameters.get(address);
  if (!parameter) throw new Error(`An ${family.name} has no ${address}.`);
  const type = useValue(parameter.spec.follows?.type);
  const { spec } = typed(parameter, () => type);
  return {
    parameter,
    spec,
    value: useValue(watchesValue ? address : undefined),
    title: useTitle(parameter),
    disabled: !useWritable(address) || spec.readOnly === true,
    set: (value) => mixer.set(address, value),
  };
}
