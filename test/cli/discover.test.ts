import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { discoveryTargets } from '../../src/cli/discover.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { launch } from './run.ts';

const SLOW = { timeout: 15_000 };

async function startDesk() {
  const desk = await startSimulator({ band: false });
  onTestFinished(desk.close);
  return { host: '127.0.0.1', port: desk.port, address: `127.0.0.1:${desk.port}` };
}

function computer() {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'faderwire-data-'));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  const start = (args, surroundings?) =>
    launch(['--host', '127.0.0.1', '--port', '0', '--data-dir', dataDir, ...args], surroundings);
  async function headline(...args) {
    const command = start(args);
    await command.port();
    return (await command.stop()).out[0].split('\n')[0];
  }
  return { dataDir, start, headline };
}

const expectLine = (lines, words) => expect.poll(() => lines.join('\n'), SLOW).toContain(words);

test('the only desk that answers is used and remembered, whatever --demo and --desk do later', async () => {
  const [desk, { start, headline }] = [await startDesk(), computer()];
  const command = start(['--discover'], { discoveryTargets: () => [desk] });
  await expectLine(command.out, `Using the desk at ${desk.address}`);
  await expectLine(command.err, 'Connected to');
  await command.stop();
  expect(await headline('--demo')).toContain('demo');
  expect(await headline('--desk', `desk.test:${desk.port}`)).toContain('desk.test');
  expect(await headline()).toContain(`${desk.address}, as chosen last time`);
});

test('of two desks the person chooses one, and is asked again after a mistake', async () => {
  const desks = [await startDesk(), await startDesk()].sort((a, b) => a.port - b.port);
  const answers = ['7', '192.168.1', '', '2'];
  const command = computer().start(['--discover'], {
    discoveryTargets: () => desks,
    ask: async () => answers.shift(),
  });
  await expectLine(command.out, `Using the desk at ${desks[1].address}`);
  expect(command.err.slice(0, 2)).toEqual([
    expect.stringContaining('no desk "7"'),
    expect.stringContaining('is not a host'),
  ]);
});

test('when no desk answers, it waits for a choice and runs no demo', async () => {
  const command = computer().start(['--discover']);
  await expectLine(command.out, 'Choose a desk on the page');
  const { code, out, err } = await command.stop();
  expect({ code, err }).toEqual({ code: 0, err: [] });
  expect(out.join()).toContain('No desk answered');
  expect(out.join()).not.toContain('demo');
});

test('a remembered name that does not resolve is offline until it does', async () => {
  const [desk, { dataDir, start }] = [await startDesk(), computer()];
  const data = { address: `foh.test:${desk.port}` };
  writeFileSync(path.join(dataDir, 'desk.json'), JSON.stringify({ version: 1, data }));
  let isKnown = false;
  const command = start([], {
    resolve: async () => (isKnown ? '127.0.0.1' : Promise.reject(new Error('no'))),
  });
  await expectLine(command.err, 'No reply from a desk at foh.test');
  isKnown = true;
  await expectLine(command.err, 'Connected to');
});

test('a remembered address that is none is set aside', async () => {
  const { dataDir, headline } = computer();
  writeFileSync(path.join(dataDir, 'desk.json'), '{"version":1,"data":{"address":"a b"}}');
  expect(await headline()).toContain('demo');
  expect(readdirSync(dataDir).join()).toContain('desk.json.set-aside');
});

test('the targets are every subnet, unless the variable lists others', () => {
  const interfaces = [
    { address: '127.0.0.1', netmask: '255.0.0.0', internal: true },
    { address: '10.1.5.9', netmask: '255.255.252.0', internal: false },
    { address: 'fe80::1', netmask: 'ffff::', internal: false },
  ];
  expect(discoveryTargets(undefined, interfaces)).toEqual([
    { host: '255.255.255.255' },
    { host: '10.1.7.255' },
  ]);
  expect(discoveryTargets('127.0.0.1:9, desk.test', interfaces)).toEqual([
    { host: '127.0.0.1', port: 9 },
    { host: 'desk.test' },
  ]);
  expect(discoveryTargets('', interfaces)).toEqual([]);
  expect(() => discoveryTargets('a/b', interfaces)).toThrow('FADERWIRE_DISCOVERY_TARGETS');
});
