import { createPrivateKey, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { join } from 'node:path';
import tls from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { openDataFolder } from '../../../src/relay/data-file.ts';
import { openAuthority } from '../../../src/relay/https/authority.ts';
import { isLocalName } from '../../../src/relay/https/local-names.ts';
import { addTls } from '../../../src/relay/https/shared-port.ts';
import { issueLeaf, makeAuthority } from '../../../src/relay/https/signing.ts';
import { expectOneSentence, launch, run } from '../../cli/run.ts';
import { scratchFolder } from '../../support/folder.ts';
import { startRig } from '../../support/rig.ts';

const DAY = 86_400_000;

/** OpenSSL's verdict on the server at a loopback port, as if it had been reached by `name`. */
function verdict(port, ca, name) {
  return new Promise((resolve) => {
    const checkServerIdentity = (_, { raw }) => {
      const leaf = new X509Certificate(raw);
      return (net.isIP(name) ? leaf.checkIP(name) : leaf.checkHost(name))
        ? undefined
        : new Error('wrong name');
    };
    const socket = tls.connect({ host: '127.0.0.1', port, ca, checkServerIdentity }, () => {
      socket.destroy();
      resolve('trusted');
    });
    socket.on('error', (error) => resolve(error.message));
  });
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

function get(port, path, { ca, host = 'mixer.test', headers, body } = {}) {
  return new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path, ca, agent: false, method: body ? 'POST' : 'GET' };
    (ca ? https : http)
      .request({ ...options, headers: { host: `${host}:${port}`, ...headers } }, async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        resolve({ status: response.statusCode, headers: response.headers, bytes, text: String(bytes) });
      })
      .on('error', reject)
      .end(body);
  });
}

test.each([
  ...['mixer.test', 'foh.local', 'localhost', 'a.home.arpa'].map((name) => [name, true]),
  ...['10.1.2.3', '172.31.255.1', '192.168.0.9', '169.254.1.1', '::1', 'fd12::1', 'fe80::1'].map((name) => [
    name,
    true,
  ]),
  ...['example.com', 'local.example.com', 'notlocal', 'studio'].map((name) => [name, false]),
  ...['203.0.113.5', '172.32.0.1', '192.169.0.1', '2001:db8::1', '::2'].map((name) => [name, false]),
])('a leaf for %s, signed by the authority, is trusted: %s', async (name, isTrusted) => {
  const authority = await makeAuthority();
  const port = await listen(tls.createServer(await issueLeaf(authority, [name], Date.now())));
  expect(await verdict(port, authority.cert, name)).toBe(
    isTrusted ? 'trusted' : 'permitted subtree violation',
  );
  expect(isLocalName(name)).toBe(isTrusted);
});

test('the authority is made once, for its owner only, and a damaged one is set aside', async () => {
  const dir = scratchFolder();
  const file = join(dir, 'authority.json');
  const open = async () =>
    (await openAuthority({ folder: openDataFolder(dir), names: () => [] })).authority.fingerprint256;
  const first = await open();
  expect(await open()).toBe(first);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const stored = JSON.parse(readFileSync(file, 'utf8'));
  writeFileSync(
    file,
    JSON.stringify({ ...stored, data: { ...stored.data, key: (await makeAuthority()).key } }),
  );
  expect(await open()).not.toBe(first);
  expect(readdirSync(dir).sort()).toEqual(['authority.json', expect.stringContaining('set-aside')]);
});

test('a leaf lasts under 397 days, and is reissued near its end or when the clock goes back', async () => {
  let now = Date.now();
  const { current } = await openAuthority({
    folder: openDataFolder(),
    names: () => ['localhost'],
    now: () => now,
  });
  const first = await current();
  const { validFrom, validTo, keyUsage } = new X509Certificate(first.cert);
  expect(Date.parse(validTo) - Date.parse(validFrom)).toBeLessThan(397 * DAY);
  expect(keyUsage).toEqual(['1.3.6.1.5.5.7.3.1']);
  now += 360 * DAY;
  expect(await current()).toBe(first);
  now += 10 * DAY;
  const second = await current();
  expect(second).not.toBe(first);
  now -= 10 * DAY;
  expect(await current()).not.toBe(second);
});

test('a new address is covered without a restart, and a public one is left out with a word', async () => {
  const [names, logged] = [['192.168.1.5', '203.0.113.5'], []];
  const certificates = await openAuthority({
    folder: openDataFolder(),
    names: () => names,
    log: (line) => logged.push(line),
  });
  const server = http.createServer();
  onTestFinished(await addTls(server, certificates));
  const port = await listen(server);
  const ca = certificates.authority.toString();
  expect(await verdict(port, ca, '192.168.1.5')).toBe('trusted');
  expect(await verdict(port, ca, '10.0.0.7')).toBe('wrong name');
  names[0] = '10.0.0.7';
  await expect.poll(() => verdict(port, ca, '10.0.0.7'), { interval: 200 }).toBe('trusted');
  expect(logged).toEqual([expect.stringContaining('203.0.113.5 is left out')]);
});

test('over http another device gets only the guide and the certificate, and this computer the page', async () => {
  const { relay } = await startRig({ relay: { https: true, allowHosts: ['mixer.test'] }, online: false });
  const { port } = relay;
  const { authority } = relay.certificates;
  const idle = net.connect(port, '127.0.0.1').on('error', () => undefined);
  onTestFinished(() => void idle.destroy());
  net
    .connect(port, '127.0.0.1')
    .on('error', () => undefined)
    .end(Buffer.from([0x16, 1, 2, 3]));

  expect((await get(port, '/')).text).toContain(authority.fingerprint256.replaceAll(':', ' '));
  const download = await get(port, '/relay/faderwire-ca.crt');
  expect(download.headers['content-type']).toBe('application/x-x509-ca-cert');
  expect(download.bytes).toEqual(authority.raw);
  expect((await get(port, '/index.html')).headers.location).toBe('/');
  expect((await get(port, '/', { host: 'localhost' })).text).toContain('Test page');

  const { secret } = relay.invite({ name: 'Tablet', grant: { role: 'engineer' } }, 5).keys;
  const joining = { body: JSON.stringify({ secret }), headers: { 'content-type': 'application/json' } };
  expect((await get(port, '/relay/join', joining)).status).toBe(403);
  const joined = await get(port, '/relay/join', { ...joining, ca: authority.toString() });
  const [, token] = /^__Host-[\w-]+=([\w-]+);.*Secure$/.exec(joined.headers['set-cookie'][0]);
  const headers = { connection: 'upgrade', upgrade: 'websocket', authorization: `Bearer ${token}` };
  expect(await get(port, '/', { headers })).toMatchObject({
    status: 403,
    text: expect.stringContaining('wss'),
  });
});

test('--https prints the fingerprint, and invitations become https links', async () => {
  const relay = launch(['--https', '--host', '127.0.0.1', '--port', '0', '--data-dir', scratchFolder()]);
  const port = await relay.port();
  const { bytes } = await get(port, '/relay/faderwire-ca.crt', { host: 'localhost' });
  expect(relay.out[0]).toContain(new X509Certificate(bytes).fingerprint256.replaceAll(':', ' '));
  expect((await run('invite', '--port', String(port))).out[0]).toContain(`https://127.0.0.1:${port}/#/join/`);
});

test('the user’s own certificate is served, and each fault in one is named', async () => {
  const dir = scratchFolder();
  const authority = await makeAuthority();
  const leafAt = (days) => issueLeaf(authority, ['mixer.test'], Date.now() + days * DAY);
  const good = await leafAt(0);
  const flags = ['--host', '127.0.0.1', '--port', '0', '--data-dir', dir];
  function flagsFor(pair) {
    for (const [name, text] of Object.entries(pair)) writeFileSync(join(dir, name), text);
    return [...flags, '--cert', join(dir, 'cert'), '--key', join(dir, 'key')];
  }
  const locked = createPrivateKey(good.key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-128-cbc',
    passphrase: 'x',
  });
  for (const [pair, words] of [
    [{}, 'There is no file'],
    [{ ...good, key: authority.key }, 'does not belong'],
    [await leafAt(-500), 'expired on'],
    [await leafAt(50), 'not valid until'],
    [{ ...good, key: locked }, 'is encrypted'],
    [{ ...good, cert: '' }, 'holds no certificate'],
    [{ ...good, key: good.cert }, 'holds no private key'],
  ])
    expectOneSentence(await run(...flagsFor(pair)), words);
  expectOneSentence(await run(...flags, '--cert', 'a.pem'), 'both --cert and --key');

  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const port = await launch(flagsFor({ cert: windows(good.cert), key: windows(good.key) })).port();
  expect((await get(port, '/', { ca: authority.cert })).text).toContain('The page');
  expect((await get(port, '/')).headers.location).toBe(`https://mixer.test:${port}/`);
});
