import type { Family, Strip } from '../../desk/family.ts';
import { headampOf } from '../../desk/headamps.ts';
import type { Read } from '../../desk/spec.ts';

/** One parameter of a strip, standing by itself on a layer. */
export interface Pin {
  readonly strip: Strip;
  readonly key: string;
  /** Its name below the strip's: "low cut frequency". */
  readonly label: string;
}

const HEADAMP = 'headamp/';
const HEADAMP_LABELS = new Map([
  ['headamp/gain', 'preamp gain'],
  ['headamp/phantom', '48 V'],
]);

/** Undefined when the strip has no such parameter, or it is not one that a knob, switch or list can show. */
export function pinOf(family: Family, strip: Strip, key: string): Pin | undefined {
  if (key === 'solo') return { strip, key, label: 'solo' };
  const headampLabel = HEADAMP_LABELS.get(key);
  if (headampLabel)
    return strip.kind === 'channel' || strip.kind === 'aux' ? { strip, key, label: headampLabel } : undefined;
  const parameter = family.parameters.get(`${strip.root}/${key}`);
  if (!parameter || parameter.spec.kind === 'text' || parameter.spec.kind === 'mask') return undefined;
  return { strip, key, label: parameter.label };
}

export function pinsOf(family: Family, strip: Strip): Pin[] {
  const own = [...family.parameters.values()].filter(({ root }) => root === strip.root).map(({ key }) => key);
  return [...HEADAMP_LABELS.keys(), ...own, 'solo'].flatMap((key) => pinOf(family, strip, key) ?? []);
}

export const followsRouting = ({ key }: Pin): boolean => key.startsWith(HEADAMP);

/** A preamp's pin has no address while no preamp feeds its strip. */
export function addressOf(family: Family, pin: Pin, read: Read): string | undefined {
  if (!followsRouting(pin)) return pin.key === 'solo' ? pin.strip.solo : `${pin.strip.root}/${pin.key}`;
  const headamp = headampOf(family, pin.strip, read);
  const address = headamp && `${headamp}/${pin.key.slice(HEADAMP.length)}`;
  return address && family.parameters.has(address) ? address : undefined;
}
