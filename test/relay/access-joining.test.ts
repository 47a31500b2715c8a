import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createGuesses } from '../../src/relay/access/guesses.ts';
import { isLocal } from '../../src/relay/access/local.ts';
import { scratchFolder } from '../support/folder.ts';
import { call, startGuardedRig } from '../support/guest.ts';

const VIEWER = { role: 'viewer' };
const start = (relay?) => startGuardedRig({ online: false, relay: { desk: 'none', ...relay } });

test('only the relay’s own computer, asking directly, is the engineer', async () => {
  const rig = await start();
  const grant = async (headers) => (await call(rig.relay.port, '/relay/me', { headers })).json.grant;
  for (const host of ['localhost', '127.0.0.1', '[::1]'])
    expect(await grant({ host })).toEqual({ role: 'engineer' });
  for (const headers of [
    { host: rig.host },
    { host: '192.168.1.7' },
    ...['Forwarded', 'X-Forwarded-For', 'X-Forwarded-Proto', 'X-Real-IP', 'Via'].map((name) => ({
      [name]: '',
    })),
  ]) {
    expect(await grant(headers)).toBeNull();
    await expect(rig.client({ headers })).rejects.toThrow('401');
  }
  const from = (remoteAddress, headers) => isLocal({ socket: { remoteAddress }, headers });
  expect(from('::ffff:127.0.0.1', { host: 'localhost' })).toBe(true);
  expect(from('192.168.1.9', { host: 'localhost' })).toBe(false);
  expect(from('127.0.0.1', { host: '127.example.test' })).toBe(false);
  expect(from('127.0.0.1', { host: 'localhost:8032', origin: 'http://localhost:3000' })).toBe(false);
});

test('a device that has not joined reads nothing, and only an engineer runs the door', async () => {
  const rig = await start();
  const viewer = await rig.join(VIEWER);
  expect((await rig.guest('/relay/me')).json).toEqual({ grant: null });
  await expect(rig.client({ headers: { host: rig.host, authorization: 'Bearer wrong' } })).rejects.toThrow(
    '401',
  );
  for (const [path, body] of [
    ['/relay/access'],
    ['/relay/access/invite', { name: 'Me', grant: { role: 'engineer' } }],
    ['/relay/access/withdraw', { id: viewer.invitation.id }],
    ['/relay/access/revoke', { id: viewer.id }],
  ]) {
    expect((await rig.guest(path, body)).status).toBe(401);
    expect((await viewer.call(path, body)).status).toBe(403);
  }
  expect((await (await rig.join({ role: 'engineer' })).call('/relay/access')).json.devices).toHaveLength(2);
});

test('an invitation works by link and then by code, until it is withdrawn or expires', async () => {
  const rig = await start();
  const { id, keys } = await rig.invite(VIEWER);
  expect(keys.code).toMatch(/^[^01258BGILOQSUVZ]{4}-[^01258BGILOQSUVZ]{4}$/);
  const byLink = await rig.guest('/relay/join', { secret: keys.secret });
  expect(byLink.headers['set-cookie'][0]).toMatch(
    new RegExp(`^faderwire-${rig.relay.port}=[\\w-]{43}; .*HttpOnly; SameSite=Strict$`),
  );
  const code = ` ${keys.code.toLowerCase().replace('-', ' ')}`;
  const { token } = (await rig.guest('/relay/join', { code, bearer: true })).json;
  const program = await rig.client({
    hello: true,
    headers: { host: rig.host, authorization: `Bearer ${token}` },
  });
  expect(program.status().grant).toEqual(VIEWER);

  await rig.local('/relay/access/withdraw', { id });
  expect((await rig.guest('/relay/join', { code })).status).toBe(403);
  const brief = await rig.invite(VIEWER, { minutes: 1 });
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(Date.now() + 61_000);
  expect((await rig.guest('/relay/join', { secret: brief.keys.secret })).json.error).toContain('expired');
});

test('five wrong codes make that address wait, but not its link', async () => {
  const rig = await start();
  const { keys } = await rig.invite(VIEWER);
  for (let turn = 0; turn < 5; turn++)
    expect((await rig.guest('/relay/join', { code: '0000-0000' })).status).toBe(403);
  const refused = await rig.guest('/relay/join', { code: keys.code });
  expect(refused.status).toBe(429);
  expect(refused.json.error).toContain(`Try again in ${refused.headers['retry-after']} s`);
  expect((await rig.guest('/relay/join', { secret: keys.secret })).status).toBe(200);
});

test('thirty wrong codes in all make everyone wait, for the rest of the minute', () => {
  let now = 0;
  const guesses = createGuesses(() => now);
  for (let miss = 0; miss < 29; miss++) guesses.missed(`phone ${miss % 7}`);
  expect([guesses.wait('phone 0'), guesses.wait('tablet')]).toEqual([60, 0]);
  now = 20_000;
  guesses.missed('phone 1');
  expect(guesses.wait('tablet')).toBe(40);
  now = 60_001;
  expect([guesses.wait('phone 0'), guesses.wait('tablet')]).toEqual([0, 0]);
});

test('devices and invitations outlast a restart, and no secret is in the file or the log', async () => {
  const dataDir = scratchFolder();
  const rig = await start({ dataDir });
  const viewer = await rig.join(VIEWER);
  const { secret, code } = viewer.invitation.keys;
  await rig.restartRelay();
  expect((await viewer.call('/relay/me')).json.grant).toEqual(VIEWER);
  expect((await rig.guest('/relay/join', { code })).status).toBe(200);
  const kept = `${readFileSync(join(dataDir, 'access.json'))}${rig.logged}`;
  expect(kept).toContain('"Drums" joined as viewer');
  for (const each of [secret, code, code.replace('-', ''), viewer.headers.cookie.split('=')[1]])
    expect(kept).not.toContain(each);
});

test('two relays on one host keep their own cookies, and a shared folder loses no device or revocation', async () => {
  const dataDir = scratchFolder();
  const [first, second] = [await start({ dataDir }), await start({ dataDir })];
  const [viewer, engineer] = [await first.join(VIEWER), await second.join({ role: 'engineer' })];
  const cookie = `${engineer.headers.cookie}; ${viewer.headers.cookie}`;
  expect((await first.guest('/relay/me', undefined, { cookie })).json.grant.role).toBe('viewer');
  expect((await second.guest('/relay/me', undefined, { cookie })).json.grant.role).toBe('engineer');
  const closed = once((await viewer.connect()).socket, 'close');
  await second.local('/relay/access/revoke', { id: viewer.id });
  await closed;
  expect((await first.local('/relay/access')).json.devices).toMatchObject([{ id: engineer.id }]);
});

test('a joined device takes up another invitation only when it insists', async () => {
  const rig = await start();
  const engineer = await rig.join({ role: 'engineer' });
  const { secret } = (await rig.invite(VIEWER, { name: 'Lights' })).keys;
  expect((await engineer.call('/relay/join', { secret })).json.conflict.offered).toBe('Lights (viewer)');
  expect((await engineer.call('/relay/me')).json.grant.role).toBe('engineer');
  await engineer.call('/relay/join', { secret, replace: true });
  expect((await engineer.call('/relay/me')).json.grant).toBeNull();
  expect((await rig.local('/relay/access')).json.devices).toMatchObject([{ name: 'Lights' }]);
});

test('a bad call is refused with its cause, and changes nothing', async () => {
  const rig = await start();
  const body = { name: 'Keys', grant: VIEWER };
  for (const [status, cause, options] of [
    [403, 'own page', { body, headers: { origin: 'http://other.test' } }],
    [403, 'own page', { body, headers: { origin: 'null' } }],
    [415, 'application/json', { body, headers: { 'content-type': 'text/plain' } }],
    [405, 'only POST', { method: 'OPTIONS' }],
    [413, '4096 bytes', { body: 'x'.repeat(5000) }],
    [413, '4096 bytes', { body: 'x'.repeat(5000), headers: { 'transfer-encoding': 'chunked' } }],
    [400, 'not JSON', { body: '{' }],
    [400, 'name will not do: it is empty', { body: { ...body, name: ' ' } }],
    [400, 'control characters', { body: { ...body, name: '\x1b[2J' } }],
    [400, 'minutes', { body: { ...body, minutes: 1e9 } }],
    [400, 'grant.role', { body: { ...body, grant: { role: 'owner' } } }],
    [409, 'connect the desk', { body: { ...body, grant: { role: 'musician', mix: '/bus/03' } } }],
  ]) {
    expect(await call(rig.relay.port, '/relay/access/invite', options)).toMatchObject({
      status,
      json: { error: expect.stringContaining(cause) },
    });
  }
  expect((await rig.local('/relay/access')).json.invitations).toEqual([]);
});

test('the page, a call and a miss all carry the protective headers', async () => {
  const rig = await start();
  for (const path of ['/', '/relay/me', '/nothing']) {
    const { headers } = await rig.guest(path);
    expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'referrer-policy': 'same-origin' });
    expect(headers['content-security-policy']).toMatch(
      `connect-src 'self' ws://${rig.host} wss://${rig.host};`,
    );
    expect(headers['content-security-policy']).toMatch("frame-ancestors 'none'");
    expect(headers['content-security-policy']).not.toMatch(/unsafe|blob:|data:|\*/);
  }
});
