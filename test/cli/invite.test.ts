import { readdirSync } from 'node:fs';
import { renderUnicodeCompact } from 'uqr';
import { expect, test, vi } from 'vitest';
import { banner } from '../../src/cli/banner.ts';
import { scratchFolder } from '../support/folder.ts';
import { call } from '../support/guest.ts';
import { expectOneSentence, launch, run } from './run.ts';

test('the banner invites an engineer at a terminal, and never in a log', () => {
  const invite = vi.fn(() => ({ keys: { secret: 'abc', code: 'KM47-XATE' }, role: 'engineer', minutes: 15 }));
  expect(banner('192.168.1.7', 8032, { isTerminal: false }, invite)).not.toContain('KM47');
  expect(invite).not.toHaveBeenCalled();
  const text = banner('192.168.1.7', 8032, { isTerminal: true }, invite);
  expect(text).toContain('open http://192.168.1.7:8032/ and type KM47-XATE');
  const code = renderUnicodeCompact('http://192.168.1.7:8032/#/join/abc', { border: 2 });
  expect(text).toContain(code.replace(/^/gm, '  '));
});

test('faderwire invite prints a code that the running relay accepts and keeps in --data-dir', async () => {
  const dataDir = scratchFolder();
  const relay = launch(['--host', '127.0.0.1', '--port', '0', '--data-dir', dataDir]);
  const port = await relay.port();
  const { out } = await run('invite', '--port', `${port}`, '--role', 'viewer');
  const body = { code: /type (\S+)/.exec(out[0])[1], bearer: true };
  const { token } = (await call(port, '/relay/join', { body })).json;
  const headers = { via: 'a proxy', authorization: `Bearer ${token}` };
  expect((await call(port, '/relay/me', { headers })).json.grant).toEqual({ role: 'viewer' });
  expect(readdirSync(dataDir)).toEqual(['access.json']);

  expectOneSentence(await run('invite', '--port', `${port}`, '--mix', '/bus/03'), '--role musician');
  expectOneSentence(await run('invite', '--port', `${port}`, '--minutes', 'soon'), 'from 1 to 10080');
  await relay.stop();
  expectOneSentence(await run('invite', '--port', `${port}`), 'No relay answers');
});
