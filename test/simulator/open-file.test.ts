import { expect, test } from 'vitest';
import { createOpenFile } from '../../src/simulator/open-file.ts';
import { createState } from '../../src/simulator/state.ts';
import { open, X32_SCENE, XAIR_SCENE } from '../desk/files/samples.ts';

function editorOf(text) {
  const file = open(text);
  const editor = createOpenFile(createState(file.family));
  editor.load(file);
  return { ...editor, saved: () => String(Buffer.from(editor.savedFile().bytes)) };
}

test.each([
  ['a type without parameters', X32_SCENE],
  ['no effect lines', XAIR_SCENE],
  ['parameters without a type', X32_SCENE.replace('/fx/1 PLAT', '/fx/1/par 30 1.57')],
])('a scene with %s is saved unedited as the same bytes', (_, text) => {
  expect(editorOf(text).saved()).toBe(text);
});

test('a new type is saved with its parameters, and nothing else changes', () => {
  const editor = editorOf(X32_SCENE);
  editor.load(open('/fx/1 ROOM', 'room.snp'));
  const room = `ROOM\n/fx/1/par 6 0.43 18 3k94 68 1.5 83 5k0 1.00 18 40 25 10 20${' 0'.repeat(50)}`;
  expect(editor.saved()).toBe(X32_SCENE.replace('PLAT', room));
});
