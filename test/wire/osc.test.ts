import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, decodePacket, encode, MAX_BUNDLE_DEPTH, message } from '../../src/wire/osc.ts';
import { oscBytes } from '../support/udp-client.ts';

const raw = (text) => Buffer.from(text, 'latin1');
const bundle = (...parts) =>
  Buffer.concat([
    raw('#bundle\0\0\0\0\0\0\0\0\x01'),
    ...parts.flatMap((part) => [Buffer.of(0, 0, 0, part.length), part]),
  ]);

test.each([
  ['a whole float', message('/a', 'f', 1), '/a\0\0,f\0\0\x3f\x80\0\0'],
  ['a negative int', message('/abc', 'i', -1), '/abc\0\0\0\0,i\0\0\xff\xff\xff\xff'],
  ['a read', message('/a'), '/a\0\0,\0\0\0'],
  ['an empty name', message('/a', 's', ''), '/a\0\0,s\0\0\0\0\0\0'],
  ['UTF-8', message('/a', 's', 'é€'), '/a\0\0,s\0\0\xc3\xa9\xe2\x82\xac\0\0\0'],
  ['a blob', message('/a', 'b', Uint8Array.of(9, 1, 2).subarray(1)), '/a\0\0,b\0\0\0\0\0\x02\x01\x02\0\0'],
  ['the slashless node reply', message('node', 's', '/x\n'), 'node\0\0\0\0,s\0\0/x\n\0'],
])('%s has the right bytes both ways, also inside a larger buffer', (_, sent, bytes) => {
  expect(Buffer.from(encode(sent))).toEqual(raw(bytes));
  expect(decode(raw(`xxx${bytes}yyy`).subarray(3, -3))).toEqual(sent);
});

test('a request needs no type tags', () => {
  expect(decode(oscBytes('/xinfo'))).toEqual(message('/xinfo'));
});

test.each([
  ['float', oscBytes('/a', 'f', 1)],
  ['name', oscBytes('/a', 's', 'Vocal')],
  ['pair of names', oscBytes('/a', 'ss', 'Lead Vocal', 'Kick')],
  ['name and ticket', oscBytes('/a', 'si', 'Vocal', 1)],
  ['blob', raw('/a\0\0,b\0\0\0\0\0\x04abcd')],
])('a %s that is cut short is no message', (_, bytes) => {
  for (let length = 5; length < bytes.length; length++)
    expect(decode(bytes.subarray(0, length)), `${length}`).toBeUndefined();
});

test('bundles are flattened, to a limited depth, and all or nothing', () => {
  const one = oscBytes('/a', 'i', 1);
  expect(decodePacket(bundle(one, bundle(one)))).toEqual([decode(one), decode(one)]);
  expect(decodePacket(bundle(one, raw('junk')))).toBeUndefined();
  expect(decodePacket(bundle(one).subarray(0, -1))).toBeUndefined();
  let deep = one;
  for (let depth = 0; depth <= MAX_BUNDLE_DEPTH; depth++) deep = bundle(deep);
  expect(decodePacket(deep)).toBeUndefined();
});

test('any arguments come back as they left', () => {
  const text = fc.string({ unit: 'grapheme' }).filter((each) => !each.includes('\0'));
  fc.assert(
    fc.property(text, fc.integer(), fc.float({ min: 0, max: 1, noNaN: true }), (...args) => {
      expect(decode(encode(message('/a/b', 'sif', ...args))).args).toEqual(args);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('damaged bytes give nothing, or one argument for each tag', () => {
  const whole = bundle(oscBytes('/ch/01', 'sif', 'Vocal', 1, 0.5), raw('/a\0\0,b\0\0\0\0\0\x04abcd'));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 }), (edits) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of edits) bytes[at] = byte;
      return (decodePacket(bytes) ?? []).every(({ types, args }) => types.length === args.length);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
