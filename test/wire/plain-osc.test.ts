import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeByLibrary, encodeByLibrary, message } from '../../src/wire/osc.ts';
import { decodePlain, encodePlain } from '../../src/wire/plain-osc.ts';

const RUNS = { seed: 1, numRuns: 500 };

function messagesOf(text) {
  const argument = fc.oneof(
    fc.tuple(fc.constant('f'), fc.double()),
    fc.tuple(fc.constant('i'), fc.integer()),
    fc.tuple(fc.constant('s'), text),
    fc.tuple(fc.constant('b'), fc.uint8Array()),
  );
  const address = fc.oneof(
    fc.constant('node'),
    text.map((rest) => `/${rest}`),
  );
  return fc
    .tuple(address, fc.array(argument, { maxLength: 5 }))
    .map(([to, args]) => message(to, args.map(([type]) => type).join(''), ...args.map(([, value]) => value)));
}

const plain = messagesOf(fc.string({ maxLength: 40 }));

test('a message of ASCII, numbers and blobs has the same bytes and the same reading as by osc-js', () => {
  fc.assert(
    fc.property(plain, (sent) => {
      const bytes = encodeByLibrary(sent);
      expect(encodePlain(sent)).toEqual(bytes);
      expect(decodePlain(bytes)).toEqual(decodeByLibrary(bytes));
    }),
    RUNS,
  );
});

test('other text, and text of any length, is packed the same or left to osc-js', () => {
  const long = fc.integer({ min: 990, max: 1030 }).map((length) => 'x'.repeat(length));
  const text = fc.oneof(fc.string({ unit: 'binary-ascii' }), fc.string({ unit: 'binary' }), long);
  fc.assert(
    fc.property(messagesOf(text), (sent) => {
      const bytes = encodeByLibrary(sent);
      expect(Buffer.from(encodePlain(sent) ?? bytes).equals(bytes)).toBe(true);
    }),
    RUNS,
  );
});

test('damaged bytes are read the same or left to osc-js', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0x2c, 0x62, 0x66, 0x73, 0xff)), {
    maxLength: 2,
  });
  fc.assert(
    fc.property(plain, damage, fc.constantFrom(0, 0, 1, 4), (sent, changes, cut) => {
      const whole = encodeByLibrary(sent);
      for (const [at, byte] of changes) whole[at % whole.length] = byte;
      const bytes = whole.subarray(0, whole.length - cut);
      const read = decodePlain(bytes);
      if (read) expect(read).toEqual(decodeByLibrary(bytes));
    }),
    RUNS,
  );
});
