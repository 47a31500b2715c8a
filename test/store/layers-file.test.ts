import { beforeEach, expect, test } from 'vitest';
import { importLayers, printLayers } from '../../src/store/layers-file.ts';
import { addLayers, layerStore } from '../../src/store/layers.ts';

const MINE = { name: 'Mine', entries: [{ strip: '/dca/1' }] };
const FLUTE = { name: 'Flöte', entries: [{ strip: '/ch/03' }, { strip: '/ch/03', pin: 'preamp/hpf' }] };
const GOOD = printLayers([FLUTE]);
const kept = () => layerStore.getState().layers;
const load = (content) => importLayers(new Blob([content]));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

beforeEach(() => {
  layerStore.setState({ layers: [] });
  addLayers([MINE]);
});

test.each([
  ['as exported', GOOD],
  ['with a BOM and CRLF', `\ufeff${GOOD.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(GOOD, 'utf16le')],
  ['in Windows-1252', Buffer.from(GOOD, 'latin1')],
])('a file %s adds its layers to those already here', async (form, content) => {
  expect(await load(content)).toEqual({ ok: true, value: { count: 1, isGuessed: form.includes('1252') } });
  expect(kept()).toEqual([
    { id: 'layer-1', ...MINE },
    { id: 'layer-2', ...FLUTE },
  ]);
});

test('an exact copy is left out, and another layer of the same name gets a number', async () => {
  await load(printLayers([MINE, { ...FLUTE, name: 'Mine' }]));
  expect(kept().map(({ name }) => name)).toEqual(['Mine', 'Mine 2']);
});

test.each([
  ['is empty', ''],
  ['cut short', GOOD.slice(0, -20)],
  ['not a Faderwire layers file', '/ch/01/config "Kick" 1 RD 1'],
  ['not a Faderwire layers file', 'null'],
  ['newer Faderwire', GOOD.replace('"version": 1', '"version": 2')],
  ['"version" should be', GOOD.replace('"version": 1,', '')],
  ['larger than 1 MB', GOOD.padEnd(1_000_001)],
  ['no. 2, "name" is empty', printLayers([FLUTE, { name: ' ', entries: [] }])],
  ['"strip" is not a strip', GOOD.replace('/ch/03', 'three')],
  ['holds an item twice', printLayers([{ name: 'A', entries: many(2, () => ({ strip: '/ch/01' })) }])],
  ['more than 96', printLayers([{ name: 'A', entries: many(97, (n) => ({ strip: `/ch/${n}` })) }])],
  ['control character', printLayers([{ name: 'A\nB', entries: [] }])],
  ['25 layers', printLayers(many(24, (n) => ({ name: `L${n}`, entries: [] })))],
])('a refused file changes nothing and says: %s', async (reason, content) => {
  const before = kept();
  expect(await load(content)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
  expect(kept()).toBe(before);
});
