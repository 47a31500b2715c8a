import { describe, expect, onTestFinished, test } from 'vitest';
import { giveOrder } from '../../src/screens/scenes/give-order.ts';
import { jsonOf } from '../../src/wire/relay-messages.ts';
import { startGuardedRig } from '../support/guest.ts';
import { headlessPage } from '../support/headless-page.ts';
import { faderAt, startRig } from '../support/rig.ts';

const FADER = '/ch/01/mix/fader';
const poll = (read) => expect.poll(read, { timeout: 15_000 });

async function start(model) {
  const rig = await startRig({ desk: { model, band: true }, tap: true });
  const page = headlessPage(rig.relay.port);
  onTestFinished(page.close);
  await poll(() => page.read(FADER)).toBeDefined();
  const client = await rig.client();
  async function slots(list) {
    client.send('/relay/slots', 's', list);
    await poll(() => client.all('/relay/slots').length).toBe(1);
    return jsonOf(await client.take('/relay/slots')).slots;
  }
  return { rig, page, client, slots };
}

describe.each([
  { model: 'X32', list: 'scene', recall: '/-action/goscene', save: '/save' },
  { model: 'XR18', list: 'snapshot', recall: '/-snap/load', save: '/-snap/save' },
])('$model', { timeout: 60_000 }, ({ model, list, recall, save }) => {
  test('a saved mix comes back, links and all, and undo does not reach across the recall', async () => {
    const { rig, page, slots } = await start(model);
    const order = (verb, slot, name?) => giveOrder(page, { list, verb, slot, name });
    const listed = await slots(list);
    const free = listed.find(({ used }) => !used);
    rig.desk.set('/config/chlink/1-2', 0);
    rig.desk.set(FADER, faderAt(300));
    rig.desk.set('/ch/02/mix/fader', faderAt(400));
    expect(await order('save', free, 'Mine')).toMatchObject({ outcome: 'done' });
    expect(await order('save', free, 'Theirs')).toMatchObject({ outcome: 'refused' });
    expect(await order('rename', { ...free, used: true, name: 'Mine' }, 'Ours')).toMatchObject({
      outcome: 'done',
    });
    expect(await order('recall', listed[1])).toMatchObject({ outcome: 'done' });
    rig.desk.set('/config/chlink/1-2', 1);
    page.set('/ch/05/mix/fader', faderAt(11));
    expect(page.store.getState().undoLabel).toBeDefined();
    expect(await order('recall', { ...free, used: true, name: 'Ours' })).toMatchObject({ outcome: 'done' });
    await poll(() => [FADER, '/ch/02/mix/fader', '/config/chlink/1-2'].map(page.read)).toEqual([
      faderAt(300),
      faderAt(400),
      0,
    ]);
    expect(page.store.getState().undoLabel).toBeUndefined();
    expect([rig.writes(save).length, rig.writes(recall).length]).toEqual([1, 2]);

    // The same scene again moves no pointer.
    page.set('/ch/05/mix/fader', faderAt(12));
    const again = async () => (await order('recall', { ...free, used: true, name: 'Ours' })).outcome;
    // It is refused for a second as a double tap, and asking a hundred times meanwhile would be a flood.
    await expect.poll(again, { timeout: 15_000, interval: 400 }).not.toBe('refused');
    expect(page.store.getState().undoLabel).toBeUndefined();
    await poll(() => page.read('/ch/05/mix/fader')).not.toBe(faderAt(12));
  });

  test('a lost recall or overwrite is sent once and not confirmed, and a doubled recall leaves once', async () => {
    const { rig, page, client, slots } = await start(model);
    const [first, slot] = await slots(list);
    const lost = [];
    rig.tap.toDesk = ({ address }, pass) => ([recall, save].includes(address) ? lost.push(address) : pass());
    const verdicts = await Promise.all([
      giveOrder(page, { list, verb: 'recall', slot }),
      giveOrder(page, { list, verb: 'save', slot, name: slot.name }),
    ]);
    expect(verdicts.map(({ outcome }) => outcome)).toEqual(['unconfirmed', 'unconfirmed']);
    expect(lost).toEqual([recall, save]);
    rig.tap.toDesk = (_, pass) => pass();
    client.send(recall, 'i', first.number);
    client.send(recall, 'i', first.number);
    expect((await client.take('/relay/error')).args[1]).toMatch(/a moment ago/);
    await poll(() => rig.writes(recall).length).toBe(1);
  });
});

test(
  'snippets and cues are read only when asked for, and other kinds and bad slots are refused',
  { timeout: 60_000 },
  async () => {
    const { rig, page, client, slots } = await start('X32');
    expect(rig.received.filter(({ args }) => /showfile\/(cue|snippet)/.test(args[0]))).toEqual([]);
    const cues = (await slots('cue')).filter(({ used }) => used);
    expect(cues.map(({ shown }) => shown)).toEqual(['1', '2', '2.1', '3']);
    const [slot] = await slots('snippet');
    expect(await giveOrder(page, { list: 'snippet', verb: 'recall', slot })).toMatchObject({
      outcome: 'likely',
    });
    await poll(() => page.read('/ch/01/mix/on')).toBe(0);
    await giveOrder(page, { list: 'cue', verb: 'recall', slot: cues[3] });
    await poll(() => page.read('/ch/01/mix/on')).toBe(1);
    for (const bad of [
      ['/load', 'si', 'libfx', 1],
      ['/load', 'si', 'scene', 100],
      ['/save', 'siss', 'scene', 1, 'a"b', ''],
      ['/rename', 'sis', 'scene', 1, 'x'.repeat(17)],
      ['/relay/order', 's', '{"slot":null}'],
    ]) {
      client.send(...bad);
      expect((await client.take('/relay/error')).args[0]).toBe(bad[0]);
    }
    expect(rig.writes().map(({ address }) => address)).toEqual(['/-action/gosnippet', '/-action/gocue']);
  },
);

test('a viewer and a musician can recall, save and rename nothing', { timeout: 60_000 }, async () => {
  const rig = await startGuardedRig({ desk: { band: true } });
  for (const grant of [{ role: 'viewer' }, { role: 'musician', mix: '/bus/03' }]) {
    const client = await (await rig.join(grant)).connect();
    const slot = { number: 1, name: 'Doors', used: true };
    client.send('/relay/order', 's', JSON.stringify({ id: 1, list: 'scene', verb: 'recall', slot }));
    expect(jsonOf(await client.take('/relay/order')).reason).toContain(grant.role);
    for (const action of [
      ['/-action/goscene', 'i', 1],
      ['/save', 'siss', 'scene', 1, 'A', ''],
      ['/rename', 'sis', 'scene', 1, 'A'],
    ]) {
      client.send(...action);
      expect((await client.take('/relay/error')).args[1]).toContain(grant.role);
    }
  }
  expect(rig.writes()).toEqual([]);
});
