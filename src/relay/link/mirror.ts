import '../../desk/effects/load.ts';
import { governedBy } from '../../desk/effects/typed.ts';
import type { Family, Parameter } from '../../desk/family.ts';
import type { Read, WireValue } from '../../desk/spec.ts';
import type { ValuesByRoot } from '../../wire/packed.ts';
import { clock } from './clock.ts';

/** What the desk has said, and nothing else: a write enters only once the desk reports it. */
export interface Mirror {
  readonly family: Family;
  readonly read: Read;
  set(parameter: Parameter, value: WireValue): void;
  /** Grows with every change. */
  revision(): number;
  /** Notes a push or a write, which makes the answer to any earlier question out of date. */
  touch(address: string): void;
  touchedSince(address: string, time: number): boolean;
  /** The known values among these parameters; all of them by default. */
  collect(parameters?: Iterable<Parameter>): ValuesByRoot;
}

export function createMirror(
  family: Family,
  onChange: (parameter: Parameter, value: WireValue, wiped: readonly Parameter[], isFirst: boolean) => void,
): Mirror {
  const values = new Map<string, WireValue>();
  const touchedAt = new Map<string, number>();
  let revision = 0;
  return {
    family,
    revision: () => revision,
    read: (address) => values.get(address),
    set(parameter, value) {
      const before = values.get(parameter.address);
      if (before === value) return;
      // Under another type the same numbers mean something else, and so do answers that are still on their way.
      const wiped = before === undefined ? [] : governedBy(family, parameter.address);
      for (const { address } of wiped) {
        values.delete(address);
        touchedAt.set(address, clock.now());
      }
      values.set(parameter.address, value);
      revision++;
      onChange(parameter, value, wiped, before === undefined);
    },
    touch: (address) => void touchedAt.set(address, clock.now()),
    touchedSince: (address, time) => (touchedAt.get(address) ?? -Infinity) >= time,
    collect(parameters = family.parameters.values()) {
      const collected: ValuesByRoot = {};
      for (const { address, root, key } of parameters) {
        const value = values.get(address);
        if (value !== undefined) (collected[root] ??= {})[key] = value;
      }
      return collected;
    },
  };
}
