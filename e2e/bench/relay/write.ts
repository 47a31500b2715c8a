import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import { encode, message } from '../../../src/wire/osc.ts';
import { startBuiltRelay, startNode } from '../product.ts';
import type { Result } from '../result.ts';
import { interleaved, median, rounded, spread } from '../stats.ts';
import { openLightClient, openSocket } from './light-client.ts';
import { nthMove, startTappedDesk, until, type TappedDesk } from './stage.ts';

const [ROUNDS, WRITES, FRAME_MS, TARGET] = [10, 50, 16, 1.25];

/** Makes a page's writes at a finger's pace, and gives the median microseconds until the datagram came. */
function writerTo(socket: WebSocket, desk: TappedDesk): () => Promise<number> {
  let count = 0;
  return async () => {
    const times: number[] = [];
    for (let write = 0; write < WRITES; write++) {
      // One fader for each round, as in a drag.
      const [[address], [, level]] = [nthMove(Math.floor(count / WRITES)), nthMove(++count)];
      const frame = encode(message(address, 'fi', level, count));
      desk.toDesk = (sent, pass) => {
        if (sent.address === address && sent.args[0] === level && times.length === write)
          times.push((performance.now() - sentAt) * 1000);
        pass();
      };
      const sentAt = performance.now();
      socket.send(frame);
      await sleep(FRAME_MS);
      await until(`${address} to reach the desk`, () => times.length > write);
    }
    return median(times);
  };
}

export default async function write(): Promise<Result[]> {
  const [ours, theirs] = await Promise.all([startTappedDesk(), startTappedDesk()]);
  const relay = await startBuiltRelay(ours.port);
  const bridge = await startNode(['e2e/bench/relay/bridge.js', String(theirs.port)]);
  try {
    const client = await openLightClient(relay.port);
    await until('the relay to read the desk', () => client.isOnline);
    const times = await interleaved(ROUNDS, {
      relay: writerTo(client.socket, ours),
      bridge: writerTo(await openSocket(bridge.port), theirs),
    });
    const ratio = median(times.relay) / median(times.bridge);
    return [
      {
        work: 'WebSocket write to UDP datagram',
        figure: `${spread(times.relay, 'µs')}, ${rounded(ratio)} x`,
        baseline: `BridgePlugin: ${spread(times.bridge, 'µs')}`,
        target: `Median at most ${TARGET} x`,
        met: ratio <= TARGET,
      },
    ];
  } finally {
    await Promise.all([relay, bridge, ours, theirs].map((each) => each.stop()));
  }
}
