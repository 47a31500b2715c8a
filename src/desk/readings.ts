import type { Family } from './family.ts';
import { valueOfWire } from './laws.ts';
import type { Read } from './spec.ts';

/** Wire values as what they mean. Each is undefined while unread, and where the desk has no such parameter. */
export interface Readings {
  real(address: string): number | undefined;
  token(address: string): string | undefined;
}

export function readingsOf({ parameters }: Family, read: Read): Readings {
  return {
    real(address) {
      const [spec, value] = [parameters.get(address)?.spec, read(address)];
      return spec?.kind === 'ranged' && typeof value === 'number' ? valueOfWire(spec.law, value) : undefined;
    },
    token(address) {
      const [spec, value] = [parameters.get(address)?.spec, read(address)];
      return spec?.kind === 'choice' && typeof value === 'number' ? spec.options[value]?.token : undefined;
    },
  };
}
