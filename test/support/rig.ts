import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { startRelay } from '../../src/relay/relay.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { socketClient } from './socket-client.ts';
import { openUdpTap } from './udp-tap.ts';

/**
 * A simulator and a relay on loopback, stopped when the test ends. `desk` and `relay` are their options.
 * `tap` (true, or its hooks) puts a UDP tap between them. It waits for the cold sync unless `online` is false.
 */
export async function startRig({ desk: deskOptions, relay: relayOptions, tap: hooks, online = true } = {}) {
  const received = [];
  const logged = [];
  const desk = await startSimulator({ onReceive: (each) => received.push(each), ...deskOptions });
  onTestFinished(desk.close);
  const tap = hooks && Object.assign(await openUdpTap(desk.port), hooks);
  if (tap) onTestFinished(tap.close);
  const pageDir = mkdtempSync(join(tmpdir(), 'faderwire-page-'));
  onTestFinished(() => rmSync(pageDir, { recursive: true }));
  writeFileSync(join(pageDir, 'index.html'), '<!doctype html><title>Test page</title>');

  const launch = (port) =>
    startRelay({
      desk: { host: '127.0.0.1', port: (tap || desk).port },
      host: '127.0.0.1',
      port,
      pageDir,
      log: (line) => logged.push(line),
      ...relayOptions,
    });
  const rig = {
    desk,
    tap,
    pageDir,
    relay: await launch(0),
    /** Every datagram that reached the desk. */
    received,
    logged,
    /** The messages that could change the desk; with an address, only those to it. */
    writes: (address?) =>
      received.filter(
        (each) =>
          each.args.length > 0 &&
          (address ? each.address === address : !['/node', '/meters'].includes(each.address)),
      ),
    client: (options?) => socketClient(rig.relay.port, options),
    online: () => expect.poll(() => rig.relay.status().link, { timeout: 25_000 }).toBe('online'),
    /** Stops the relay, runs `meanwhile`, and starts another on the same port. */
    async restartRelay(meanwhile?) {
      await rig.relay.close();
      await meanwhile?.();
      rig.relay = await launch(rig.relay.port);
    },
  };
  onTestFinished(() => rig.relay.close());
  if (online) await rig.online();
  return rig;
}

/** The wire value of a fader's step. */
export const faderAt = (step) => Math.fround(step / 1023);
