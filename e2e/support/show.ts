import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { familyOf } from '../../src/desk/models.ts';
import { formatValue, parseValue } from '../../src/desk/values.ts';
import { startRelay } from '../../src/relay/relay.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';

export { expect };

const PAGE_DIR = fileURLToPath(new URL('../../dist/page', import.meta.url));

/** The control of an address: a range input, a button or a select. */
export const control = (page, address) => page.locator(`[data-address="${address}"]`);

export const expectReadout = (page, address, text) =>
  expect(control(page, address)).toHaveAttribute('aria-valuetext', text);

export const expectPressed = (page, address, pressed = true) =>
  expect(control(page, address)).toHaveAttribute('aria-pressed', String(pressed));

export const expectLink = (page, state) =>
  expect(page.getByRole('status', { name: 'Link' })).toHaveText(state, { timeout: 30_000 });

/**
 * A simulator and a relay on loopback, serving the built page. `between(deskPort)` may put a proxy in front of
 * the desk; it gives an object with `port` and `close`.
 */
export async function startShow({ model = 'X32', desk: deskOptions, relay: relayOptions, between } = {}) {
  const received = [];
  const { parameters } = familyOf(model);
  const desk = await startSimulator({ model, onReceive: (each) => received.push(each), ...deskOptions });
  const proxy = await between?.(desk.port);
  const dataDir = mkdtempSync(join(tmpdir(), 'faderwire-data-'));
  const launch = (port) =>
    startRelay({
      desk: { host: '127.0.0.1', port: (proxy ?? desk).port },
      host: '127.0.0.1',
      port,
      pageDir: PAGE_DIR,
      dataDir,
      ...relayOptions,
    });
  const relay = await launch(0);

  const show = {
    desk,
    proxy,
    relay,
    dataDir,
    url: `http://127.0.0.1:${relay.port}`,
    /** Every datagram that reached the desk. */
    received,
    /** The datagrams that set a parameter; with an address, only those to it. */
    writes: (address?) =>
      received.filter(
        (each) => each.args.length > 0 && (address ? each.address === address : parameters.has(each.address)),
      ),
    written: () => [...new Set(show.writes().map(({ address }) => address))].sort(),
    /** What the desk holds, as its readout. */
    readout: (address) => formatValue(parameters.get(address).spec, desk.get(address)),
    expectDesk: (address, text) => expect.poll(() => show.readout(address), { message: address }).toBe(text),
    /** Moves a control on the desk's own surface, in real units. */
    turn(address, text) {
      const parsed = parseValue(parameters.get(address).spec, text);
      if (!parsed.ok) throw new Error(parsed.reason);
      desk.set(address, parsed.value);
    },
    async open(page, path = '/') {
      await page.goto(`${show.url}/#${path}`);
      await expectLink(page, 'Online');
    },
    /** Stops the relay, runs `meanwhile`, and starts another on the same port. */
    async restartRelay(meanwhile?) {
      await show.relay.close();
      await meanwhile?.();
      show.relay = await launch(relay.port);
    },
    async close() {
      await show.relay.close();
      await proxy?.close();
      await desk.close();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
  return show;
}

/** `test.use({ showOptions })` configures `show`. An uncaught error in the page fails the test. */
export const test = base.extend({
  showOptions: [{}, { option: true }],
  async show({ showOptions, page }, provide) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const show = await startShow(showOptions);
    await provide(show);
    await show.close();
    expect(errors).toEqual([]);
  },
});

/** Types a value into a continuous control. */
export async function typeValue(page, address, text) {
  await control(page, address).press('Enter');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}
