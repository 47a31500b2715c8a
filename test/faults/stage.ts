import { expect, onTestFinished } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { isLocked } from '../../src/store/state.ts';
import { headlessPage } from '../support/headless-page.ts';
import { startRig } from '../support/rig.ts';
import { openTcpFaults } from '../support/tcp-faults.ts';
import { addUdpFaults } from '../support/udp-faults.ts';

export const x32 = familyOf('X32');
export const FADER = '/ch/01/mix/fader';
export const MUTE = '/ch/01/mix/on';

export const eventually = (read, timeout = 60_000) => expect.poll(read, { timeout, interval: 50 });
export const locked = (page) => isLocked(page.store.getState());
export const notices = (page) => page.store.getState().notices.map(({ text }) => text);

/** The addresses at which `read` is not the desk. */
export const differences = (read, desk, addresses = x32.parameters.keys()) =>
  [...addresses].filter((address) => read(address) !== desk.get(address));

export async function restartDesk(rig, meanwhile) {
  await rig.desk.close();
  await meanwhile();
  const received = [];
  const desk = await startSimulator({ port: rig.desk.port, onReceive: (each) => received.push(each) });
  onTestFinished(desk.close);
  return { desk, received };
}

/** A rig with faults on its UDP side, from the start if `udp` is given. `join` adds a page behind its own proxy. */
export async function startStage({ seed = 1, udp = {}, ...options } = {}) {
  const rig = await startRig({ desk: { band: false }, tap: true, online: false, ...options });
  addUdpFaults(rig.tap, seed).set(udp);
  let joined = 0;
  async function join() {
    const wifi = await openTcpFaults(rig.relay.port, seed * 100 + joined++);
    const sockets = [];
    const page = headlessPage(wifi.port, (socket) => sockets.push(socket));
    onTestFinished(() => (page.close(), wifi.close()));
    const isReady = () => !locked(page) && page.store.getState().status.link === 'online';
    await eventually(isReady, 100_000).toBe(true);
    return { page, wifi, sockets };
  }
  return { rig, join, ...(await join()) };
}
