import { expect, onTestFinished, test } from 'vitest';
import { differences } from '../../src/desk/files/differences.ts';
import { readSceneFile } from '../../src/desk/files/scene-file.ts';
import { RELAY } from '../../src/wire/relay-messages.ts';
import { headlessPage } from '../support/headless-page.ts';
import { startRig } from '../support/rig.ts';

const [TYPE, SECOND] = ['/fx/1/type', '/fx/1/par/02'];
const DELAY = 10;
const PARAMETERS = Array.from(
  { length: 64 },
  (_, index) => `/fx/1/par/${String(index + 1).padStart(2, '0')}`,
);
const until = (value) => expect.poll(value, { timeout: 10_000 });

async function start(model, tap?) {
  const rig = await startRig({ desk: { model }, tap });
  const page = headlessPage(rig.relay.port);
  onTestFinished(page.close);
  const onDesk = () => [TYPE, ...PARAMETERS].map((address) => rig.desk.get(address));
  const agree = () =>
    until(() => [TYPE, ...PARAMETERS].every((each) => page.read(each) === rig.desk.get(each))).toBe(true);
  await agree();
  return { ...rig, page, onDesk, agree, state: page.store.getState };
}

test.each(['X32', 'XR18'])(
  'on an %s, undoing a change of type brings the old effect back whole',
  async (model) => {
    const { desk, page, writes, received, onDesk, agree, state } = await start(model);
    expect(received.filter(({ address }) => address.includes('/par/')).length).toBeLessThan(64);
    desk.set(SECOND, 0.9);
    await agree();
    const before = onDesk();
    page.set(TYPE, DELAY);
    expect(writes()).toEqual([]);
    state().question.onConfirm();
    expect(page.read(SECOND)).toBeUndefined();
    await until(() => desk.get(TYPE)).toBe(DELAY);
    await agree();
    page.set('/fx/1/par/03', 2);
    await until(() => writes('/fx/1/par/03')[0]).toMatchObject({ types: 'i', args: [2] });
    page.undo();
    await until(() => state().undoLabel).toBe('FX 1 type');
    page.undo();
    state().question.onConfirm();
    await until(() => state().redoLabel).toBe('FX 1 type');
    expect(onDesk()).toEqual(before);
    await agree();
  },
);

test('after a change of type on the desk no old value is shown, written or undone', async () => {
  const { desk, page, client, writes, agree, state } = await start('XR18');
  const late = await client({ hello: true });
  page.set(SECOND, 1);
  await until(() => desk.get(SECOND)).toBe(1);
  const shown = new Set();
  page.store.subscribe(() => page.read(TYPE) === DELAY && shown.add(page.read(SECOND)));
  desk.set(TYPE, DELAY);
  await agree();
  expect([...shown].filter((value) => value !== undefined)).toEqual([desk.get(SECOND)]);
  const count = writes().length;
  late.send(SECOND, 'fii', 0.5, 7, 0);
  expect((await late.take(RELAY.settled)).args).toEqual([
    SECOND,
    7,
    'refused',
    'the effect was changed to another type',
  ]);
  desk.set(SECOND, 1);
  await agree();
  page.undo();
  await until(() => state().notices.at(-1)?.text).toMatch(/^Left FX 1/);
  expect(writes()).toHaveLength(count);
});

test('a file is applied type first, and one undo takes it back', async () => {
  const { page, writes, onDesk, state } = await start('XR18');
  const before = onDesk();
  const file = readSceneFile('a.snp', Buffer.from('/fx/1/par/02 750\n/fx/1 DLY OFF\n'), state().family).value;
  const changes = differences(file.family, page.read, file).map(({ parameter, to }) => [
    parameter.address,
    to,
  ]);
  await page.applyPaced('a.snp', changes.reverse());
  expect(writes().map(({ address }) => address)).toEqual([TYPE, SECOND]);
  expect(differences(file.family, page.read, file)).toEqual([]);
  page.undo();
  state().question.onConfirm();
  await until(() => state().redoLabel).toBe('a.snp');
  expect(onDesk()).toEqual(before);
});

test('a change of type whose push is lost is found by the next read of a parameter', async () => {
  const { desk, tap, agree, page } = await start('XR18', true);
  let lost = 0;
  tap.toRelay = ({ address }, pass) => (address === TYPE && lost++ === 0) || pass();
  desk.set(TYPE, DELAY);
  await agree();
  expect([page.read(TYPE), lost > 1]).toEqual([DELAY, true]);
});
