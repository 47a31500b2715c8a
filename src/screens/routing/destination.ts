import type { Family, Parameter } from '../../desk/family.ts';
import { capitalised, stripTitle } from '../../desk/names.ts';
import type { Read } from '../../desk/spec.ts';

/** "Ch 3 Vocal", "Output 5" or "Card out 1-8". */
export function destinationName(family: Family, { root, label }: Parameter, read: Read): string {
  const strip = family.strips.get(root);
  return strip ? stripTitle(strip, read, true) : (family.rootLabels.get(root) ?? capitalised(label));
}
