// Only the lazy editor imports this, which keeps valibot out of the first load.
import * as v from 'valibot';
import { accept, refuse, type Parsed } from '../desk/parsed.ts';
import { decodeText } from '../desk/text-decoding.ts';
import { addLayers, entryKey, LAYER_LIMITS, layerStore, type LayerContent } from './layers.ts';

const FORMAT = 'faderwire-layers';
const VERSION = 1;
const MOST_BYTES = 1_000_000;

const ENTRY = v.object(
  {
    strip: v.pipe(v.string('is not text'), v.regex(/^\/[\w/-]{1,40}$/, 'is not a strip such as /ch/01')),
    pin: v.optional(
      v.pipe(v.string('is not text'), v.regex(/^\w[\w/-]{0,40}$/, 'is not a parameter such as preamp/hpf')),
    ),
  },
  'is missing',
);

const LAYER = v.object(
  {
    name: v.pipe(
      v.string('is not text'),
      v.trim(),
      v.nonEmpty('is empty'),
      v.regex(/^\P{Cc}*$/u, 'holds a control character'),
      v.maxLength(LAYER_LIMITS.name, `is longer than ${LAYER_LIMITS.name} characters`),
    ),
    entries: v.pipe(
      v.array(ENTRY, 'is not a list'),
      v.maxLength(LAYER_LIMITS.entries, `has more than ${LAYER_LIMITS.entries} items`),
      v.check((entries) => new Set(entries.map(entryKey)).size === entries.length, 'holds an item twice'),
    ),
  },
  'is missing',
);

const CONTENT = v.object(
  { layers: v.pipe(v.array(LAYER, 'is not a list'), v.nonEmpty('is empty')) },
  'is missing',
);

const bare = ({ name, entries }: LayerContent): LayerContent => ({ name, entries });

export const printLayers = (layers: readonly LayerContent[]): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, layers: layers.map(bare) }, null, 2)}\n`;

function readLayers(text: string): Parsed<LayerContent[]> {
  if (text.trim() === '') return refuse('It is empty.');
  const foreign = refuse('It is not a Faderwire layers file.');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return text.includes(FORMAT) ? refuse('It is cut short or damaged: its JSON cannot be read.') : foreign;
  }
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.optional(v.unknown()) }), json)) return foreign;
  if (typeof json.version === 'number' && json.version > VERSION)
    return refuse(`It is from a newer Faderwire (file version ${json.version}). Update this one first.`);
  if (json.version !== VERSION) return refuse(`It is damaged: "version" should be the number ${VERSION}.`);
  const result = v.safeParse(CONTENT, json, { abortEarly: true });
  if (result.success) return accept(result.output.layers);
  const [{ path = [], message }] = result.issues;
  const place = path.map(({ key }) => (typeof key === 'number' ? `no. ${key + 1},` : `"${String(key)}"`));
  return refuse(`It is damaged: ${place.join(' ')} ${message}.`);
}

const signatureOf = ({ name, entries }: LayerContent): string =>
  JSON.stringify([name, entries.map(entryKey)]);

export interface Imported {
  readonly count: number;
  /** The file's encoding had to be guessed, so names may be wrong. */
  readonly isGuessed: boolean;
}

/** Adds a file's layers to this device's, all or none. Exact copies are left out. */
export async function importLayers(file: Blob): Promise<Parsed<Imported>> {
  if (file.size > MOST_BYTES) return refuse('It is larger than 1 MB, the limit for a layers file.');
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refuse('It could not be opened.');
  const { text, encoding } = decodeText(new Uint8Array(bytes));
  const read = readLayers(text);
  if (!read.ok) return read;
  const known = new Set(layerStore.getState().layers.map(signatureOf));
  const added = addLayers(read.value.filter((layer) => !known.has(signatureOf(layer))));
  return added.ok ? accept({ count: added.value.length, isGuessed: encoding === 'windows-1252' }) : added;
}
