import { useMemo } from 'react';
import type { Bank, Family, Strip } from '../../desk/family.ts';
import { banksFeeding, sendTo, type Mix } from '../../desk/mixes.ts';
import { useFamily } from '../../store/context.ts';
import { useLayers, type Layer } from '../../store/layers.ts';
import { pinOf, type Pin } from './pins.ts';

/** A strip, or the pins that stand next to each other. */
export type Column = Strip | Pin[];

export interface ShownBank extends Bank {
  /** Only a layer has these. */
  readonly columns?: readonly Column[];
}

const PINS_IN_COLUMN = 4;

/** What this desk has of a layer. With a mix, only the strips that feed it; pins stay what they are. */
export function bankOf(family: Family, { id, name, entries }: Layer, mix?: Mix): Required<ShownBank> {
  const columns: Column[] = [];
  for (const entry of entries) {
    const strip = family.strips.get(entry.strip);
    if (!strip) continue;
    if (!entry.pin) {
      if (!mix || sendTo(strip, mix)) columns.push(strip);
      continue;
    }
    const pin = pinOf(family, strip, entry.pin);
    if (!pin) continue;
    const last = columns.at(-1);
    if (Array.isArray(last) && last.length < PINS_IN_COLUMN) last.push(pin);
    else columns.push([pin]);
  }
  return { id, label: name, columns, strips: columns.filter((each): each is Strip => !Array.isArray(each)) };
}

/** The desk's banks and then this device's layers; with a mix, those that feed it. */
export function useBanks(mix?: Mix): readonly ShownBank[] {
  const family = useFamily();
  const layers = useLayers();
  return useMemo(
    () => [
      ...(mix ? banksFeeding(family, mix) : family.banks),
      ...layers.map((layer) => bankOf(family, layer, mix)).filter(({ strips }) => !mix || strips.length > 0),
    ],
    [family, layers, mix],
  );
}
