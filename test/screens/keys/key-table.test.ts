import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bindingOf, KEYS } from '../../../src/screens/keys/key-table.ts';

const press = (key, code, more = {}) => ({
  key,
  code,
  shiftKey: false,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  ...more,
});
const altGraph = { ctrlKey: true, altKey: true, getModifierState: () => true };

test('the manual lists every key with what it does', () => {
  const manual = readFileSync('docs/keys.md', 'utf8').replace(/ +/g, ' ');
  for (const { keys, does } of Object.values(KEYS))
    expect(manual).toContain(`| ${keys.map((key) => `\`${key}\``).join(' ')} | ${does} |`);
});

test('no key has two jobs', () => {
  const keys = Object.values(KEYS).flatMap((row) => row.keys);
  expect(new Set(keys).size).toBe(keys.length);
});

test.each([
  ['Caps Lock', press('S', 'KeyS'), 'solo'],
  ['Shift', press('S', 'KeyS', { shiftKey: true }), 'clearSolo'],
  ['a French M', press('m', 'Semicolon'), 'mute'],
  ['a French comma, where M is in the US', press(',', 'KeyM'), 'neighbour'],
  ['a French digit row', press('é', 'Digit2'), 'bank'],
  ['a German slash', press('/', 'Digit7', { shiftKey: true }), 'palette'],
  ['a German Ctrl+Z', press('z', 'KeyY', { ctrlKey: true }), 'undo'],
  ['a Russian keyboard', press('ь', 'KeyM'), 'mute'],
  ['a Turkish ö, where the comma is in the US', press('ö', 'Comma'), undefined],
  ['a Brazilian slash', press('/', 'KeyQ', altGraph), 'palette'],
  ['AltGr and M', press('µ', 'KeyM', altGraph), undefined],
  ['Cmd+Shift+Z', press('z', 'KeyZ', { metaKey: true, shiftKey: true }), 'redo'],
  ['the browser’s Ctrl+S', press('s', 'KeyS', { ctrlKey: true }), undefined],
  ['the browser’s Alt+Left', press('ArrowLeft', 'ArrowLeft', { altKey: true }), undefined],
])('%s is read as meant', (_name, event, id) => {
  expect(bindingOf(event)?.id).toBe(id);
});

test('with single keys off, only arrows and keys with Ctrl are left', () => {
  const presses = [
    press('m', 'KeyM'),
    press('?', 'Slash', { shiftKey: true }),
    press('ArrowLeft', 'ArrowLeft'),
    press('k', 'KeyK', { ctrlKey: true }),
  ];
  expect(presses.map((each) => bindingOf(each, false)?.id)).toEqual([
    undefined,
    undefined,
    'across',
    'palette',
  ]);
});
