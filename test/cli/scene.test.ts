import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open, PRESET, SNIPPET, valuesOf, X32_SCENE, XAIR_SCENE } from '../desk/files/samples.ts';
import { scratchFolder } from '../support/folder.ts';
import { call } from '../support/guest.ts';
import { expectOneSentence, launch, run } from './run.ts';

const LOCAL = ['--host', '127.0.0.1', '--port', '0'];

function fileWith(content, name = 'show.scn') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

test('show --json prints one object, and bad lines go to stderr with a failing code', async () => {
  const clean = await run('scene', 'show', fileWith(X32_SCENE), '--json');
  expect([clean.code, ...clean.err]).toEqual([0]);
  expect(JSON.parse(clean.out.join())).toMatchObject({
    '/ch/03/preamp/hpf': 0.5,
    '/ch/03/config/name': 'Vocal',
  });
  const bad = await run('scene', 'show', '--json', fileWith(`${X32_SCENE}/ch/05/eq MAYBE`));
  expect([bad.code, bad.out]).toEqual([1, clean.out]);
  expect(bad.err[0]).toMatch(/show\.scn, line 13: .*"MAYBE" is not OFF or ON/);
});

test('show puts a preset on channel 1, and lets no name steer the terminal', async () => {
  const path = fileWith(PRESET.replaceAll('Voice', 'A\x1b[2J\x9b'));
  const [text, json] = [
    (await run('scene', 'show', path)).out[0],
    (await run('scene', 'show', path, '--json')).out[0],
  ];
  expect(text).toMatch(/\/ch\/01\/preamp\/hpf +Ch 1 .* low cut: 121 Hz/);
  expect(text + json).not.toMatch(/[^\P{Cc}\n]/u);
  expect(JSON.parse(json)['/ch/01/config/name']).toBe('A\x1b[2J\x9b');
});

test('diff succeeds whether or not files differ, and refuses two families', async () => {
  const diff = (other) => run('scene', 'diff', fileWith(X32_SCENE), fileWith(other, 'other.scn'));
  expect(await diff(X32_SCENE)).toEqual({ code: 0, out: ['No differences.'], err: [] });
  expect(await diff(X32_SCENE.replace(' 89', '121'))).toEqual({
    code: 0,
    out: ['Ch 3 Vocal low cut: 89 Hz to 121 Hz'],
    err: [],
  });
  expect((await diff(SNIPPET)).out[0]).toMatch(/^Ch 3 Vocal level: 0.0 dB to -10.0 dB\n[^]*Only in/);
  expectOneSentence(await diff(XAIR_SCENE), 'other.scn" is an X-Air scene');
});

test('a simulated scene is saved whole, and an existing file is replaced only when asked', async () => {
  const port = await launch(['simulate', ...LOCAL, '--scene', fileWith(XAIR_SCENE)]).port();
  const path = fileWith('precious');
  const save = (...more) => run('scene', 'save', path, '--desk', `127.0.0.1:${port}`, ...more);
  expectOneSentence(await save(), '--force');
  expect(readFileSync(path, 'utf8')).toBe('precious');
  expect((await save('--force')).out[0]).toContain('Saved 693 lines');
  expect(valuesOf(open(readFileSync(path)))).toMatchObject(valuesOf(open(XAIR_SCENE)));
  expect(readFileSync(path, 'utf8')).toContain('\n/routing/aux/01 Bus2 POST\n');
  expect(readdirSync(join(path, '..'))).toEqual(['show.scn']);
});

test('a save from a desk that has gone leaves no file', async () => {
  const desk = launch(['simulate', ...LOCAL]);
  const [port, folder] = [await desk.port(), scratchFolder()];
  await desk.stop();
  expectOneSentence(
    await run('scene', 'save', join(folder, 'a.scn'), '--desk', `127.0.0.1:${port}`),
    'No desk answered',
  );
  expect(readdirSync(folder)).toEqual([]);
});

test('--scene opens the file in a demo of its own family', async () => {
  const command = launch([
    ...LOCAL,
    '--data-dir',
    scratchFolder(),
    '--demo',
    '--scene',
    fileWith(XAIR_SCENE),
  ]);
  const port = await command.port();
  expect(command.out[0]).toContain('"show.scn" open on a simulated XR18');
  expect((await call(port, '/relay/scene')).text).toBe(XAIR_SCENE);
});

test('--scene is refused for another model, a real desk, a missing file and a bad line', async () => {
  const serve = (...args) => run(...LOCAL, '--data-dir', scratchFolder(), '--scene', ...args);
  expectOneSentence(await serve(fileWith(XAIR_SCENE), '--demo', 'M32'), 'does not fit an X32');
  expectOneSentence(await serve(fileWith(X32_SCENE), '--desk', '127.0.0.1:1'), 'demo only');
  expectOneSentence(await serve(join(scratchFolder(), 'none.scn')), 'no such file');
  expect(await serve(fileWith(`${X32_SCENE}/ch/05/eq MAYBE`))).toMatchObject({
    code: 1,
    err: [expect.stringContaining('Line 13')],
  });
});
