import { familyOf } from '../../src/desk/models.ts';
import { formatValue, parseValue } from '../../src/desk/values.ts';

/** An X32's values at their defaults, with `settings` in real units over them. */
export function tableDesk(settings) {
  const family = familyOf('X32');
  const values = new Map();
  const specOf = (address) => family.parameters.get(address).spec;
  const read = (address) => values.get(address) ?? family.parameters.get(address)?.spec.initial;
  const turn = (address, text) => values.set(address, parseValue(specOf(address), text).value);
  for (const [address, text] of Object.entries(settings)) turn(address, text);
  return { family, values, read, turn, readout: (address) => formatValue(specOf(address), read(address)) };
}
