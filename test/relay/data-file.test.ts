import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { openDataFolder } from '../../src/relay/data-file.ts';
import { scratchFolder } from '../support/folder.ts';

function open(dir) {
  const logged = [];
  const folder = openDataFolder(dir, (line) => logged.push(line));
  const file = folder.open({ name: 'names.json', version: 1, schema: v.array(v.string()), empty: [] });
  return { folder, file, logged };
}

test('what is written comes back, from a versioned file that only its owner can read', () => {
  const dir = join(scratchFolder(), 'new');
  expect(open(dir).file.write(['Zoë'])).toBe(true);
  expect(open(dir).file.read()).toEqual(['Zoë']);
  expect(readdirSync(dir)).toEqual(['names.json']);
  expect(JSON.parse(readFileSync(join(dir, 'names.json'), 'utf8')).version).toBe(1);
  expect([dir, join(dir, 'names.json')].map((each) => statSync(each).mode & 0o777)).toEqual([0o700, 0o600]);
});

test('each damaged or newer file is set aside whole and reported', () => {
  const dir = scratchFolder();
  const cases = [
    ['', 'is damaged'],
    ['{"version":1,"da', 'is damaged'],
    ['{"version":1,"data":[5]}', 'is damaged'],
    ['{"version":2,"data":{}}', 'a newer Faderwire'],
  ];
  for (const [text, cause] of cases) {
    writeFileSync(join(dir, 'names.json'), text);
    const { file, folder, logged } = open(dir);
    expect([file.read(), file.write(['Keys']), logged]).toEqual([[], true, [expect.stringContaining(cause)]]);
    expect(folder.problems()).toEqual(logged);
  }
  const aside = readdirSync(dir).filter((name) => name.includes('set-aside'));
  expect(aside.map((name) => readFileSync(join(dir, name), 'utf8')).sort()).toEqual(
    cases.map(([text]) => text).sort(),
  );
});

test('a file that is damaged while the relay runs is not written over either', () => {
  const dir = scratchFolder();
  const { file } = open(dir);
  file.write(['Keys']);
  writeFileSync(join(dir, 'names.json'), 'half an edit');
  file.write([...file.read(), 'Bass']);
  expect([open(dir).file.read(), readdirSync(dir).length]).toEqual([['Keys', 'Bass'], 2]);
});

test('a file saved again by a Windows editor is still read', () => {
  const dir = scratchFolder();
  writeFileSync(join(dir, 'names.json'), '\uFEFF{"version":1,\r\n"data":["Keys"]}\r\n');
  expect(open(dir).file.read()).toEqual(['Keys']);
});

test('a folder that cannot be written gets one sentence, and the value still holds', () => {
  const blocked = join(scratchFolder(), 'file');
  writeFileSync(blocked, '');
  const { file, logged } = open(blocked);
  expect([file.write(['Keys']), file.write(['Bass']), file.read()]).toEqual([false, false, ['Bass']]);
  expect(logged).toEqual([expect.stringContaining('cannot be written (it is not a folder)')]);
});

test('a file that an editor saved as UTF-16 is still read', () => {
  const dir = scratchFolder();
  writeFileSync(join(dir, 'names.json'), '\ufeff{"version":1,"data":["Zoë"]}\r\n', 'utf16le');
  expect(open(dir).file.read()).toEqual(['Zoë']);
});
