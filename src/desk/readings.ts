import { specOf } from './effects/typed.ts';
import type { Family } from './family.ts';
import { valueOfWire } from './laws.ts';
import type { Read, Spec } from './spec.ts';

/** Wire values as what they mean. Each is undefined while unread, and where the desk has no such parameter. */
export interface Readings {
  real(address: string): number | undefined;
  token(address: string): string | undefined;
}

export function readingsOf({ parameters }: Family, read: Read): Readings {
  function specAt(address: string): Spec | undefined {
    const parameter = parameters.get(address);
    return parameter && specOf(parameter, read);
  }
  return {
    real(address) {
      const [spec, value] = [specAt(address), read(address)];
      return spec?.kind === 'ranged' && typeof value === 'number' ? valueOfWire(spec.law, value) : undefined;
    },
    token(address) {
      const [spec, value] = [specAt(address), read(address)];
      return spec?.kind === 'choice' && typeof value === 'number' ? spec.options[value]?.token : undefined;
    },
  };
}
