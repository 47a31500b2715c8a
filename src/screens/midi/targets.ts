import '../../desk/effects/load.ts';
import { specOf } from '../../desk/effects/typed.ts';
import { titleInContext } from '../../desk/names.ts';
import type { Spec } from '../../desk/spec.ts';
import { formatValue } from '../../desk/values.ts';
import { isButton, type Mapping } from '../../store/midi-mappings.ts';
import { valueAt, type MixerState } from '../../store/state.ts';
import { isSwept } from './travel.ts';

/** What an address is on the present desk. */
export interface Target {
  readonly spec: Spec;
  /** Set where the address means something else under another effect type. */
  readonly meaning?: string;
  /** What can work it, if anything can. */
  readonly takes?: 'fader' | 'button';
}

export function targetAt(state: MixerState, address: string): Target | undefined {
  const parameter = state.family?.parameters.get(address);
  const spec = parameter && specOf(parameter, (each) => valueAt(state, each));
  if (!parameter || !spec) return undefined;
  const takes = spec.kind === 'toggle' ? 'button' : isSwept(spec) ? 'fader' : undefined;
  return {
    spec,
    ...(spec !== parameter.spec && { meaning: spec.label }),
    ...(takes && !spec.readOnly && { takes }),
  };
}

/** Undefined while the mapping is idle, because this desk has no such parameter. */
export function specOfMapping(state: MixerState, { address, meaning, source }: Mapping): Spec | undefined {
  const target = targetAt(state, address);
  const fits = target?.takes === (isButton(source) ? 'button' : 'fader') && target.meaning === meaning;
  return fits ? target.spec : undefined;
}

export function titleAt(state: MixerState, address: string): string {
  const { family } = state;
  const parameter = family?.parameters.get(address);
  return family && parameter ? titleInContext(family, parameter, (each) => valueAt(state, each)) : address;
}

export function readoutAt(state: MixerState, address: string): string {
  const [target, value] = [targetAt(state, address), valueAt(state, address)];
  return target && value !== undefined ? formatValue(target.spec, value) : 'unknown';
}
