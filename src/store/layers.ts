import { useStore } from 'zustand';
import { accept, refuse, type Parsed } from '../desk/parsed.ts';
import { createStored } from './stored.ts';

export interface LayerEntry {
  /** A strip's root. */
  readonly strip: string;
  /** With this the entry is one parameter of the strip, by its key: `preamp/hpf`. */
  readonly pin?: string;
}

export interface LayerContent {
  readonly name: string;
  readonly entries: readonly LayerEntry[];
}

/** A bank of a person's own. */
export interface Layer extends LayerContent {
  /** Its part of the URL, which outlasts a change of name. */
  readonly id: string;
}

export const LAYER_LIMITS = { layers: 24, entries: 96, name: 24 };

export const entryKey = ({ strip, pin }: LayerEntry): string => (pin ? `${strip} ${pin}` : strip);

function isEntry(stored: unknown): boolean {
  const { strip, pin = '' } = (stored ?? {}) as Record<string, unknown>;
  return typeof strip === 'string' && typeof pin === 'string';
}

function isLayer(stored: unknown): boolean {
  const { id, name, entries } = (stored ?? {}) as Record<string, unknown>;
  return (
    typeof id === 'string' && typeof name === 'string' && Array.isArray(entries) && entries.every(isEntry)
  );
}

export const layerStore = createStored<{ layers: readonly Layer[] }>({
  name: 'layers',
  version: 1,
  initial: { layers: [] },
  revive: ({ layers }) =>
    Array.isArray(layers) && layers.every(isLayer) ? { layers: layers as Layer[] } : undefined,
});

export const useLayers = (): readonly Layer[] => useStore(layerStore, ({ layers }) => layers);

function freeName(wanted: string, others: readonly Layer[]): string {
  let name = wanted;
  for (let number = 2; others.some((other) => other.name === name); number++)
    name = `${wanted.slice(0, LAYER_LIMITS.name - 3)} ${number}`;
  return name;
}

/** Adds all of them or none. A name that is taken gets a number. */
export function addLayers(contents: readonly LayerContent[]): Parsed<readonly Layer[]> {
  const { layers: before } = layerStore.getState();
  const total = before.length + contents.length;
  if (total > LAYER_LIMITS.layers)
    return refuse(`That would make ${total} layers, and a device keeps ${LAYER_LIMITS.layers} at most.`);
  const layers = [...before];
  for (const { name, entries } of contents) {
    let number = 1;
    while (layers.some(({ id }) => id === `layer-${number}`)) number++;
    layers.push({ id: `layer-${number}`, name: freeName(name, layers), entries });
  }
  layerStore.setState({ layers });
  return accept(layers.slice(before.length));
}

export function changeLayer(id: string, change: Partial<LayerContent>): void {
  const { layers } = layerStore.getState();
  const others = layers.filter((layer) => layer.id !== id);
  layerStore.setState({
    layers: layers.map((layer) =>
      layer.id === id ? { ...layer, ...change, name: freeName(change.name ?? layer.name, others) } : layer,
    ),
  });
}

export const deleteLayer = (id: string): void =>
  layerStore.setState(({ layers }) => ({ layers: layers.filter((layer) => layer.id !== id) }));
