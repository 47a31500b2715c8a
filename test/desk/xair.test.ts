import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { copyBlock, pasteOf } from '../../src/desk/block-copy.ts';
import { equaliserOf } from '../../src/desk/equaliser.ts';
import { readBank } from '../../src/desk/meters.ts';
import { switchOf } from '../../src/desk/mixes.ts';
import { familyOf } from '../../src/desk/models.ts';
import { parseNodeLine } from '../../src/desk/node-text.ts';
import { printToken } from '../../src/desk/tokens.ts';
import { checkWrite, formatValue } from '../../src/desk/values.ts';
import { mayWrite } from '../../src/wire/roles.ts';
import { shortBlob } from '../support/meter-blobs.ts';

const folder = process.env.FADERWIRE_REFERENCE_DIR;
const xr18 = familyOf('XR18');
const strip = (root) => xr18.strips.get(root);
const reading =
  (values = {}) =>
  (address) =>
    values[address] ?? xr18.parameters.get(address)?.spec.initial;

test.each([
  ['XR18', 0, '/headamp/01', true],
  ['X18', 15, '/headamp/16', true],
  ['MR18', 17, '/headamp/17', false],
  ['XR18', 18, undefined, false],
  ['XR16', 7, '/headamp/08', true],
  ['XR16', 8, '/headamp/17', false],
  ['XR16', 15, '/headamp/24', false],
  ['XR16', 16, undefined, false],
  ['XR12', 3, '/headamp/04', true],
  ['MR12', 4, '/headamp/17', false],
  ['XR12', 12, undefined, false],
])('on an %s, source %i reaches %s (48 V: %s)', (model, source, headamp, hasPhantom) => {
  const family = familyOf(model);
  const input = family.inputOf(family.strips.get('/ch/02'), reading({ '/ch/02/config/insrc': source }));
  expect(input.headamp).toBe(headamp);
  expect(family.parameters.has(`${input.headamp}/phantom`)).toBe(hasPhantom);
});

test('a USB return has its trim and no preamp, and line gain ends at +20 dB', () => {
  expect(xr18.inputOf(strip('/ch/03'), reading({ '/ch/03/preamp/rtnsw': 1 }))).toEqual({ source: 'USB 3' });
  expect(xr18.inputOf(strip('/ch/03'), reading()).idleTrim).toBe('/ch/03/preamp/rtntrim');
  expect(formatValue(xr18.parameters.get('/headamp/17/gain').spec, 1)).toBe('+20.0 dB');
});

test('39 gain reductions are read, padded or not, and a cut blob is dropped', () => {
  const bank = xr18.meters.find(({ address }) => address === '/meters/6');
  for (const length of [39, 40]) {
    const values = readBank(bank, shortBlob(39, length, { 38: -6 * 256 }));
    expect([values.length, values[38]]).toEqual([39, -6]);
  }
  expect(readBank(bank, shortBlob(39, 38))).toBeUndefined();
  expect([15, 16, 32, 38].map((index) => Object.values(bank.points[index]).sort())).toEqual([
    ['/ch/16', 'gate'],
    ['/ch/01', 'dynamics'],
    ['/bus/1', 'dynamics'],
    ['/lr', 'dynamics'],
  ]);
});

test('levels lie where the desk puts them', () => {
  const { count, points } = xr18.meters.find(({ address }) => address === '/meters/1');
  expect([count, ...[15, 17, 18, 25, 26, 32, 36, 37].map((index) => points[index].root)].join(' ')).toBe(
    '40 /ch/16 /rtn/aux /rtn/1 /rtn/4 /bus/1 /fxsend/1 /lr /lr',
  );
});

test('a pan printed with four decimals is never taken for a value that it may not be', () => {
  const pan = (token) => parseNodeLine(xr18, `/ch/01/mix ON -oo ON ${token}`).fields[3];
  expect(pan('0.0000').value).toBe(0.5);
  for (const token of ['0.5000', '-1.0000', '1.0000', '0.0200']) expect(pan(token)?.exact, token).toBeFalsy();
});

test('a send has a switch only as a subgroup', () => {
  const [send] = strip('/ch/01').sends;
  expect(switchOf(xr18, send, reading())).toBeUndefined();
  expect(switchOf(xr18, send, reading({ [send.tap]: 5 }))).toBe('/ch/01/mix/01/grpon');
});

test('a musician on bus 2 reaches its master and its send levels, and nothing else', () => {
  const allowed = [...xr18.parameters.values()]
    .filter((parameter) => mayWrite({ role: 'musician', mix: '/bus/2' }, xr18, parameter, reading()))
    .map(({ address }) => address.replace(/^\/(ch|rtn)\/\w+/, ''));
  expect([...new Set(allowed)]).toEqual(['/mix/02/level', '/bus/2/mix/on', '/bus/2/mix/fader']);
});

test('a graphic EQ is copied with its bus, and pasted bands are not left unheard behind one', () => {
  const read = reading({ '/bus/1/eq/mode': 1, '/bus/1/geq/31.5': 1 });
  expect(equaliserOf(xr18, strip('/bus/1'), read).graphic.slice(0, 4)).toEqual([0, 0, 15, 0]);
  const paste = (from, to) => pasteOf(xr18, strip(to), copyBlock(xr18, strip(from), 'eq', read));
  expect(paste('/bus/1', '/lr').changes).toContainEqual(['/lr/geq/31.5', 1]);
  expect(paste('/bus/1', '/ch/01').remarks).toContain('Ch 1 has no graphic EQ.');
  expect(paste('/ch/01', '/bus/1').changes).toContainEqual(['/bus/1/eq/mode', 0]);
});

describe.skipIf(!folder)('against data from real desks', () => {
  const textOf = (...path) => readFileSync(join(folder, ...path), 'utf8');

  test('every scene line in the table has its fields, and prints again to its own tokens', () => {
    const lines = readdirSync(join(folder, 'scenes/xair'))
      .flatMap((name) => textOf('scenes/xair', name).split(/\r?\n/))
      .map((line) => parseNodeLine(xr18, line))
      .filter(({ leaves }) => leaves && !leaves[0].spec.follows);
    const wrong = lines.filter(
      ({ tokens, leaves, fields }) =>
        fields.length !== leaves.length ||
        fields.map(({ parameter, value }) => printToken(parameter.spec, value)).join() !== tokens.join(),
    );
    expect(lines.length).toBeGreaterThan(2400);
    expect(wrong.map(({ path, tokens }) => `${path} ${tokens.join(' ')}`)).toEqual([]);
  });

  test('every captured value has the type of its row and lies on its grid', () => {
    const capture = Object.entries(JSON.parse(textOf('x18-capture.json')));
    // The catalogue's own test checks the effects' parameters.
    const covered = capture.filter(([address]) => xr18.parameters.has(address) && !address.includes('/par/'));
    const wrong = covered.filter(([address, value]) => {
      const { spec } = xr18.parameters.get(address);
      if (spec.kind === 'text') return typeof value !== 'string';
      if (spec.kind !== 'ranged') return !checkWrite({ ...spec, readOnly: false }, value).ok;
      const step = value * (spec.law.steps - 1);
      return typeof value !== 'number' || value < 0 || value > 1 || Math.abs(step - Math.round(step)) > 0.01;
    });
    expect(capture.map(([address]) => address).filter((each) => !xr18.parameters.has(each))).toEqual([
      '/status',
    ]);
    expect([covered.length, capture.length]).toEqual([2326, 2326 + 4 * 64 + 1]);
    expect(wrong).toEqual([]);
  });
});
