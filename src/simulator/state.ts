import '../desk/effects/load.ts';
import { governedBy, typed } from '../desk/effects/typed.ts';
import type { Family, Parameter } from '../desk/family.ts';
import type { Read, WireValue } from '../desk/spec.ts';

export interface Change {
  readonly parameter: Parameter;
  readonly value: WireValue;
}

/** Every value of a desk, and of how they affect each other only what an effect's type does. */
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
  const read: Read = (address) => values.get(address) ?? initialAt(address);

  function initialAt(address: string): WireValue | undefined {
    const parameter = family.parameters.get(address);
    return parameter && typed(parameter, read).spec.initial;
  }

  return {
    family,
    read,
    write(address, value) {
      const parameter = family.parameters.get(address);
      if (!parameter) return;
      // A new type resets its parameters. They are reported first, which is harder on a client.
      for (const leaf of read(address) === value ? [] : governedBy(family, address)) {
        if (!before.has(leaf)) before.set(leaf, read(leaf.address));
        values.delete(leaf.address);
      }
      if (!before.has(parameter)) before.set(parameter, read(address));
      values.set(address, value);
    },
    takeChanges() {
      if (before.size === 0) return [];
      const changes = [...before].flatMap(([parameter, old]) => {
        const value = read(parameter.address);
        return value === undefined || value === old ? [] : [{ parameter, value }];
      });
      before.clear();
      return changes;
    },
  };
}
