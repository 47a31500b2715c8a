import { expect, test } from 'vitest';
import { decodeText } from '../../src/desk/text-decoding.ts';

const TEXT = '/ch/01/config "Flöte €" 1 RD\r\n';
const wide = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', wide(TEXT)],
  ['utf-16le', wide(`\ufeff${TEXT}`)],
  ['utf-16be', wide(TEXT).swap16()],
  ['utf-16be', wide(`\ufeff${TEXT}`).swap16()],
  ['windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('a file saved as %s gives the same text (%#)', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
});

test('neither an empty file nor one padded with zeros is taken for UTF-16', () => {
  expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8' });
  expect(decodeText(Buffer.from(TEXT.padEnd(400, '\0'))).encoding).toBe('utf-8');
});
