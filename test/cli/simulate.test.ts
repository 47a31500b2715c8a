import { expect, test } from 'vitest';
import { udpClient } from '../support/udp-client.ts';
import { expectOneSentence, launch, run } from './run.ts';

const simulate = (port, ...more) => ['simulate', '--host', '127.0.0.1', '--port', String(port), ...more];

test('simulate runs the named model on the port that it prints, and gives the port back', async () => {
  const command = launch(simulate(0, '--model', 'x32rack'));
  const port = await command.port();
  const client = await udpClient(port);
  expect((await client.ask('/xinfo')).args[2]).toBe('X32RACK');
  expectOneSentence(await run(...simulate(port)), `Port ${port} is already in use`);
  expect((await command.stop()).code).toBe(0);
  expect(await launch(simulate(port)).port()).toBe(port);
});
