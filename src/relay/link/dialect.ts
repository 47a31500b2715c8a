import type { Dialect, Family } from '../../desk/family.ts';
import { familyOf } from '../../desk/models.ts';
import { parseNodeLine } from '../../desk/node-text.ts';
import type { Reader } from './reader.ts';

const ATTEMPTS = 8;
const CANDIDATES = ['usual', 'other'] as const;

/**
 * Reads each disputed choice as a number and as text, and sees which table makes the two agree. A choice that is
 * being moved can agree by chance, so the witnesses must be of one mind.
 */
export async function askDialect(model: string, family: Family, reader: Reader): Promise<Dialect> {
  async function witness(address: string): Promise<Dialect[]> {
    const path = family.parameters.get(address)?.node.path ?? address;
    const [leaf, text] = await Promise.all([
      reader.ask('leaf', address, 'now', ATTEMPTS),
      reader.ask('node', path, 'now', ATTEMPTS),
    ]);
    if (!leaf || !text) return [];
    const fitting = CANDIDATES.filter((dialect) =>
      parseNodeLine(familyOf(model, dialect) ?? family, String(text.value)).fields.some(
        ({ parameter, value }) => parameter.address === address && value === leaf.value,
      ),
    );
    // An option that both orders put in the same place says nothing.
    if (fitting.length === CANDIDATES.length) return [];
    return fitting.length > 0 ? fitting : ['untold'];
  }

  const [first = 'untold', ...rest] = (await Promise.all((family.disputed ?? []).map(witness))).flat();
  return rest.every((dialect) => dialect === first) ? first : 'untold';
}
