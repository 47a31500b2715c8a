import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { decode } from '../../src/wire/osc.ts';
import { oscBytes } from '../support/udp-client.ts';
import { expectOneSentence, launch, run } from './run.ts';

const LOCAL = ['--host', '127.0.0.1', '--port', '0'];
const NAME = '/ch/01/config/name';

async function expectFirstName(port, name) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/`);
  const heard = [];
  socket.on('message', (bytes) => heard.push(decode(bytes)));
  await once(socket, 'open');
  const ask = () => {
    socket.send(oscBytes(NAME, ''));
    return heard.find((message) => message?.address === NAME)?.args;
  };
  await expect.poll(ask, { interval: 50 }).toEqual([name]);
  socket.close();
}

async function statusFor(port, name) {
  const request = get({ host: '127.0.0.1', port, agent: false, headers: { host: `${name}:${port}` } });
  const [response] = await once(request, 'response');
  return response.resume().statusCode;
}

test('with no desk it serves the page and a simulated band, and says that it is a demo', async () => {
  const command = launch(LOCAL);
  const port = await command.port();
  expect(command.out[0]).toContain('demo on a simulated X32');
  expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toContain('The page');
  await expectFirstName(port, 'Kick In');
  expect((await command.stop()).code).toBe(0);
});

test('--desk mixes on the desk that it names', async () => {
  const desk = await startSimulator({ band: false });
  onTestFinished(desk.close);
  desk.set(NAME, 'Lectern');
  const command = launch([...LOCAL, '--desk', `desk.test:${desk.port}`]);
  await expectFirstName(await command.port(), 'Lectern');
  expect(command.out[0]).not.toContain('demo');
});

test('--allow-host may be repeated, and lets in only those names', async () => {
  const port = await launch([...LOCAL, '--allow-host', 'One.test', '--allow-host', 'two.test']).port();
  expect(await statusFor(port, 'one.test')).toBe(200);
  expect(await statusFor(port, 'two.test')).toBe(200);
  expect(await statusFor(port, 'three.test')).toBeGreaterThanOrEqual(400);
});

test('a busy port gets one sentence', async () => {
  const port = await launch(LOCAL).port();
  expectOneSentence(await run('--host', '127.0.0.1', '--port', `${port}`), `Port ${port} is already in use`);
});

test('a missing page gets one sentence', async () => {
  expectOneSentence(await launch(LOCAL, { pageDir: import.meta.dirname }).finished, 'npm run build');
});
