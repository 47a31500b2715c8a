import { renderUnicodeCompact } from 'uqr';
import { expect, test } from 'vitest';
import { banner } from '../../src/cli/banner.ts';

const machine = {
  interfaces: () => [
    { address: '127.0.0.1', family: 'IPv4', internal: true },
    { address: '172.17.0.1', family: 'IPv4', internal: false },
    { address: 'fe80::1', family: 'IPv6', internal: false },
    { address: '192.168.1.7', family: 'IPv4', internal: false },
  ],
};

test.each([
  [undefined, ['localhost', '192.168.1.7', '172.17.0.1'], '192.168.1.7'],
  ['172.17.0.1', ['172.17.0.1'], '172.17.0.1'],
  ['127.0.0.1', ['127.0.0.1'], '127.0.0.1'],
  ['::1', ['[::1]'], '[::1]'],
])('bound to %s, it lists only URLs that work and encodes the best', (bound, hosts, encoded) => {
  const text = banner(bound, 8032, machine);
  expect(text.match(/http:\S+/g)).toEqual(hosts.map((host) => `http://${host}:8032/`));
  const code = renderUnicodeCompact(`http://${encoded}:8032/`, { border: 2 });
  expect(text).toContain(code.replace(/^/gm, '  '));
});
