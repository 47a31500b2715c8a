import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { expectOneSentence, run } from './run.ts';

test('--version and --help print and succeed', async () => {
  expect(await run('--version')).toEqual({ code: 0, out: [version], err: [] });
  expect(await run('--help')).toEqual({
    code: 0,
    out: [expect.stringMatching(/--desk[^]*simulate/)],
    err: [],
  });
});

test.each([
  [['--dsek', 'x'], 'try --desk'],
  [['--\x1b[2J'], 'Unknown option'],
  [['--desk'], 'argument missing'],
  [['mix'], 'no command "mix"'],
  [['--port', 'http'], 'is not a port'],
  [['--port', '65536'], 'from 0 to 65535'],
  [['--desk', 'desk.test:0'], 'from 1 to 65535'],
  [['--desk', 'http://desk.test'], 'is not a host'],
  [['--desk', '127.1'], 'is not a host'],
  [['--desk', ''], 'is not a host'],
  [['--desk', '::1'], 'only IPv4'],
  [['--desk', 'nowhere.test'], '"nowhere.test" was not found'],
  [['--host', 'nowhere.test'], 'give --host an IP address'],
  [['--desk', 'desk.test', '--demo'], 'cannot be used with'],
  [['--demo', 'X32000'], 'no model "X32000"'],
  [['simulate'], 'put them after it'],
])('%j is refused in one sentence', async (args, words) => {
  expectOneSentence(await run('--host', '127.0.0.1', '--port', '0', ...args), words);
});
