import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differences, unmodelledDifferences } from '../../../src/desk/files/differences.ts';
import { placePreset } from '../../../src/desk/files/preset.ts';
import { rewrite } from '../../../src/desk/files/rewrite.ts';
import { MOST_FILE_BYTES, readSceneFile } from '../../../src/desk/files/scene-file.ts';
import { familyOf } from '../../../src/desk/models.ts';
import { edited, open, PRESET, SNIPPET, valuesOf, X32_SCENE, XAIR_SCENE } from './samples.ts';

const x32 = familyOf('X32');
const wide = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16': (text) => wide(`\ufeff${text}`),
  'UTF-16 with no mark': wide,
  'big-endian UTF-16': (text) => wide(`\ufeff${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('–', '\x96'), 'latin1'),
  'a stray byte': (text) => Buffer.concat([Buffer.from(`${text}# `), Buffer.from([0xe9])]),
  'no header': (text) => text.replace(/^#.*\n/, ''),
  'no final newline': (text) => text.trimEnd(),
  'padding and blank lines': (text) => text.replaceAll('\n', ' \t\n\n  '),
  'an end-of-file mark': (text) => `${text}\x1a`,
  'an earlier copy of a line': (text) => text.replace('/config/mono', '/ch/03/preamp +6.0 ON ON 12  40\n$&'),
};
const saved = (file, edits) => Buffer.from(rewrite(file, edited(file, edits)));

test.each(Object.keys(FORMS))('a scene with %s reads the same, and a save changes only the edit', (name) => {
  const form = (text) => Buffer.from(FORMS[name](text));
  const file = open(form(X32_SCENE));
  expect(file.problems).toEqual([]);
  expect(valuesOf(file)).toEqual(valuesOf(open(X32_SCENE)));
  expect(file.values.get('/ch/04/config/name').value).toBe('Zoë – 2');
  expect(saved(file, {})).toEqual(form(X32_SCENE));
  expect(saved(file, { '/ch/03/preamp/hpf': '121 Hz', '/ch/04/config/color': 'Green' })).toEqual(
    form(X32_SCENE.replace('24  89', '24 121').replace('1 BL', '1 GN')),
  );
});

describe('reading', () => {
  test.each([
    [X32_SCENE, 'x32', 'scene', 'Friday'],
    [`#4.0# "Odd" "" %000000000 1\n${XAIR_SCENE}`, 'xair', 'scene', 'Odd'],
    [SNIPPET, 'x32', 'snippet', 'Intro'],
    [PRESET, 'x32', 'channel', 'Voice'],
    ['/config "Kick" 1 In01 U01\n/preamp +0.0 OFF OFF ON 40', 'xair', 'channel', undefined],
  ])('the content tells family and kind, whatever the name (%#)', (text, ...expected) => {
    const { family, kind, title, problems } = open(text, 'misnamed.txt');
    expect([family.id, kind, title, ...problems]).toEqual(expected);
  });

  test.each([
    ['POST 7 50 ON', [7, 0.5, 1]],
    ['POST 7 50 ON 3', [7, 0.5, 1]],
    ['POST 7 50', [7, 0.5, undefined]],
    ['POST 7 ON', [7, undefined, 1]],
    ['POST 100 ON', [undefined, 1, 1]],
    ['POST ON', [undefined, undefined, 1]],
  ])('a compressor line that ends in "%s" is read by its own fields', (tail, expected) => {
    const values = valuesOf(open(`/ch/01/dyn ON COMP PEAK LOG 0.0 3.0 1 0.00 10 10.0 151 ${tail}`));
    expect(['keysrc', 'mix', 'auto'].map((leaf) => values[`/ch/01/dyn/${leaf}`])).toEqual(expected);
  });

  test.each([
    ['/ch/05/mix OFF loud ON +0 OFF -oo', '"loud" is not a number'],
    ['/ch/05/preamp +0.0 OFF ON 24 900', '900 Hz is outside 20 Hz to 400 Hz'],
    ['/ch/05/config "Kick 1 RD 5', 'no closing quote'],
    ['/ch/05/mix', 'has no values'],
    ['/ch/05/eq ON /ch/05/mix/on OFF', 'runs on into "/ch/05/mix/on"'],
    ['/ch/05/config/name Lead Vox', 'needs quotes'],
    ['/ch/05/mxi ON', 'has no "/ch/05/mxi"'],
    ['/ch/33/eq ON', 'has no "/ch/33/eq"'],
    ['/hc/05/eq ON', 'has no "/hc/05/eq"'],
    ['/config/chlnk ON', 'has no "/config/chlnk"'],
    ['<<<<<<< HEAD', 'does not start with a path'],
    [`/ch/05/eq ${'"'.repeat(5000)}`, 'over 4096 characters'],
  ])('a bad line has its number and cause, and gives no value (%#)', (line, cause) => {
    const file = open(`${X32_SCENE}\n${line}\n`);
    expect(file.problems).toEqual([{ line: 14, reason: expect.stringContaining(cause) }]);
    expect(valuesOf(file)).toEqual(valuesOf(open(X32_SCENE)));
  });

  test('lines of kinds that are not modelled are kept and counted', () => {
    const lines = ['/config/hologram ON 3', '/-stat/chfaderbank 2', '/lights/1 50'];
    const file = open(X32_SCENE + lines.join('\n'));
    expect(file.problems).toEqual([]);
    expect(file.unmodelled.map(({ text }) => text).slice(-3)).toEqual(lines);
  });

  test.each([
    [XAIR_SCENE, 'is an X-Air scene, which does not fit an X32'],
    [' \n', 'is empty'],
    ['#4.0# "Friday" "" %000000000 1\n', 'holds no settings'],
    ['Dear band,\nsoundcheck is at five.', 'is not a scene'],
    ['/usr/bin/env node', 'is not a scene'],
    ['type HALL\npar 1 2', 'is an effect preset'],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]), 'is a binary file'],
    [X32_SCENE.padEnd(MOST_FILE_BYTES + 1), 'is over 5 MB'],
  ])('what cannot be used is refused by name (%#)', (content, cause) => {
    expect(readSceneFile('gig.scn', Buffer.from(content), x32).reason).toContain(`"gig.scn" ${cause}`);
  });

  test('a damaged scene never throws, and saves unedited as the same bytes', () => {
    const damage = fc.array(fc.tuple(fc.nat(X32_SCENE.length), fc.nat(255)), { maxLength: 6 });
    const holds = fc.property(damage, (spots) => {
      const bytes = Buffer.from(X32_SCENE);
      for (const [at, byte] of spots) bytes[at] = byte;
      expect(saved(open(bytes), {})).toEqual(bytes);
    });
    fc.assert(holds, { seed: 1, numRuns: 40 });
  });
});

describe('saving', () => {
  test('a scene gains a missing field on its line, and a missing line in its place', () => {
    expect(String(saved(open(X32_SCENE), { '/ch/03/mix/01/panFollow': 'on', '/ch/03/eq/on': 'on' }))).toBe(
      X32_SCENE.replace('+0 PRE', '+0 PRE 1').replace('24  89\n', '24  89\n/ch/03/eq ON\n'),
    );
  });

  test('a field that an older layout lacks in mid-line goes to its own place', () => {
    const line = '/ch/01/dyn ON COMP PEAK LOG 0.0 3.0 1 0.00 10 10.0 151 POST 7';
    const edits = { '/ch/01/dyn/mix': '50', '/ch/01/dyn/auto': 'off' };
    expect(String(saved(open(`${line} ON`), edits))).toBe(`${line} 50 OFF`);
  });

  test('a snippet gains only the edited leaf, and never a solo', () => {
    expect(String(saved(open(SNIPPET), { '/ch/03/mix/on': 'muted', '/-stat/solosw/03': 'on' }))).toBe(
      `${SNIPPET}/ch/03/mix/on OFF\n`,
    );
  });
});

describe('comparing', () => {
  const file = open(X32_SCENE);

  test('differences are told in words', () => {
    const edits = {
      '/ch/03/config/name': 'Lead',
      '/ch/03/preamp/hpf': '121 Hz',
      '/ch/03/mix/on': 'muted',
      '/ch/03/grp/dca': '2, 3',
    };
    expect(differences(x32, file, edited(file, edits)).map(({ words }) => words)).toEqual([
      'Ch 3 name: "Vocal" to "Lead"',
      'Ch 3 Vocal low cut: 89 Hz to 121 Hz',
      'Ch 3 Vocal mute: unmuted to muted',
      'Ch 3 Vocal DCA groups: 1 to 2, 3',
    ]);
  });

  test('a fader that prints the same is no difference, and the next step is one', () => {
    const at = (step) => (address) => (address === '/ch/03/mix/fader' ? Math.fround(step / 1023) : undefined);
    expect([765, 769, 770].map((step) => differences(x32, at(step), file).length)).toEqual([0, 0, 1]);
  });

  test('unmodelled lines differ by their tokens, not their padding', () => {
    const withLights = (one, two) => open(`${X32_SCENE}/lights/1 ${one}\n/lights/2 ${two}`);
    expect(unmodelledDifferences(withLights('5', '5'), withLights('  5', '6'))).toEqual([
      { path: '/lights/2', from: '5', to: '6' },
    ]);
  });
});

describe('a channel preset', () => {
  const preset = open(PRESET);
  const place = (root, routing?) => placePreset(preset, x32.strips.get(root), edited(preset, routing));

  test('takes its gain to the headamp that feeds the chosen strip', () => {
    const placed = valuesOf(place('/ch/05', { '/config/routing/IN/1-8': 'A1-8' }));
    expect(placed).toMatchObject({ '/ch/05/config/name': 'Voice', '/headamp/036/gain': 0.5 });
    expect(Object.keys(placed).filter((address) => !/^\/(ch\/05|headamp\/036)\//.test(address))).toEqual([]);
  });

  test('lists what a bus lacks, and keeps its bus sends off the matrices', () => {
    const placed = place('/bus/01');
    expect(placed.lacking).toEqual(expect.arrayContaining(['Bus 1 has no gate.', 'Bus 1 has no headamp.']));
    expect([...placed.values.keys()]).toEqual(
      ['name', 'icon', 'color'].map((leaf) => `/bus/01/config/${leaf}`),
    );
  });

  test('with six bands is read as a bus’s', () => {
    expect(open('/eq ON\n/eq/6 HShv 10k02 +0.00 2.0').strip.root).toBe('/bus/01');
  });
});

test('a single leaf with a unit typed after its number is a bad line, not 20 Hz', () => {
  const { value } = readSceneFile('typed.snp', Buffer.from('/ch/01/mix/on ON\n/ch/01/eq/1/f 20 kHz\n'));
  expect(value.problems).toEqual([{ line: 2, reason: '/ch/01/eq/1/f takes one value, not "20 kHz"' }]);
});
