import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { createMixer } from '../../src/store/mixer.ts';
import { isLocked } from '../../src/store/state.ts';
import { startRig } from '../support/rig.ts';

export async function start(options = {}) {
  const rig = await startRig({ desk: { band: false }, ...options });
  const host = `127.0.0.1:${rig.relay.port}`;
  const mixer = createMixer({
    openSocket: () => new WebSocket(`ws://${host}/`).on('error', () => undefined),
    probe: async () => (await fetch(`http://${host}/relay/ping`)).ok,
    nextFrame: (draw) => setTimeout(draw, 16),
  });
  onTestFinished(mixer.close);
  const state = mixer.store.getState;
  await expect.poll(() => isLocked(state())).toBe(false);
  return { rig, mixer, state };
}
