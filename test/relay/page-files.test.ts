import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { call } from '../support/guest.ts';
import { startRig } from '../support/rig.ts';

test('a rebuild during a show is served, and pages that are open still get their own files', async () => {
  const { relay, pageDir } = await startRig({ online: false });
  const text = async (path) => (await call(relay.port, path)).text;
  function build(release) {
    mkdirSync(join(pageDir, 'assets'));
    writeFileSync(join(pageDir, `assets/${release}.js`), `// ${release}`);
    writeFileSync(join(pageDir, 'index.html'), `<title>${release}</title>`);
  }
  build('first');
  expect(await text('/')).toBe('<title>first</title>');

  for (const name of ['assets', 'index.html']) rmSync(join(pageDir, name), { recursive: true });
  expect(await text('/?again')).toBe('<title>first</title>');
  build('second');
  expect(await text('/')).toBe('<title>second</title>');
  expect([await text('/assets/first.js'), await text('/assets/second.js')]).toEqual([
    '// first',
    '// second',
  ]);
});

test('odd ranges get the whole file, and odd paths nothing', async () => {
  const { relay, pageDir } = await startRig({ online: false });
  writeFileSync(join(pageDir, '.hidden'), 'no');
  for (const range of ['bytes=10-5', 'bytes=-1', 'bytes=9999-', 'lines', 'bytes=1--4']) {
    const answer = await call(relay.port, '/', { headers: { range } });
    expect(answer).toMatchObject({ status: 200, text: expect.stringContaining('Test page') });
  }
  const around = `/../${basename(pageDir)}/index.html`;
  for (const path of ['/%', '/%00', '//', '/.hidden', around, '/index.html/x', `/${'a'.repeat(5000)}`])
    expect((await call(relay.port, path)).status, path).toBe(404);
});

test('scripts travel compressed, and only once', async () => {
  const { relay, pageDir } = await startRig({ online: false });
  const script = 'mix();'.repeat(1000);
  writeFileSync(join(pageDir, 'page.js'), script);
  const answer = await fetch(`http://127.0.0.1:${relay.port}/page.js`);
  expect(await answer.text()).toBe(script);
  expect(answer.headers.get('content-type')).toMatch(/^text\/javascript/);
  expect(Number(answer.headers.get('content-length'))).toBeLessThan(200);
  const headers = { 'if-none-match': answer.headers.get('etag') };
  expect((await call(relay.port, '/page.js', { headers })).status).toBe(304);
});
