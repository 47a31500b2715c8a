import type { Family, Parameter } from '../desk/family.ts';
import type { Read, WireValue } from '../desk/spec.ts';

export interface Change {
  readonly parameter: Parameter;
  readonly value: WireValue;
}

/** Every value of a desk, and nothing of how they affect each other. */
export interface DeskState {
  readonly family: Family;
  readonly read: Read;
  write(address: string, value: WireValue): void;
  /** What differs since the last call, in the order written. A value written back again is no change. */
  takeChanges(): Change[];
}

export function createState(family: Family): DeskState {
  const values = new Map<string, WireValue>();
  const before = new Map<Parameter, WireValue | undefined>();
  const read: Read = (address) => values.get(address) ?? family.parameters.get(address)?.spec.initial;

  return {
    family,
    read,
    write(address, value) {
      const parameter = family.parameters.get(address);
      if (!parameter) return;
      if (!before.has(parameter)) before.set(parameter, read(address));
      values.set(address, value);
    },
    takeChanges() {
      const changes = [...before].flatMap(([parameter, old]) => {
        const value = read(parameter.address);
        return value === undefined || value === old ? [] : [{ parameter, value }];
      });
      before.clear();
      return changes;
    },
  };
}
