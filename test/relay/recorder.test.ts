import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startRig } from '../support/rig.ts';

const STATE = '/-stat/tape/state';

test('a lost recorder command is not sent again, and a recording’s time follows a client’s reads', async () => {
  const rig = await startRig({ desk: { model: 'XR16' }, tap: true });
  const client = await rig.client({ hello: true });
  let sends = 0;
  rig.tap.toDesk = ({ address, args }, pass) =>
    (address === STATE && args.length > 0 && ++sends === 1) || pass();
  client.send(STATE, 'i', 4);
  await sleep(500);
  expect([sends, rig.desk.get(STATE)]).toEqual([1, 0]);
  client.send(STATE, 'i', 4);
  const elapsed = () => {
    client.send('/-stat/tape/etime');
    return client.values.get('/-stat/tape/etime');
  };
  await expect.poll(elapsed, { timeout: 6000 }).toBeGreaterThan(0);
  expect([sends, client.values.get(STATE)]).toEqual([2, 4]);
});
