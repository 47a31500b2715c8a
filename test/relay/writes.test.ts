import { setTimeout as sleep } from 'node:timers/promises';
import OSC from 'osc-js';
import { expect, onTestFinished, test } from 'vitest';
import { faderAt, startRig } from '../support/rig.ts';
import { oscBytes } from '../support/udp-client.ts';

const FADER = '/ch/01/mix/fader';
const MUTE = '/ch/01/mix/on';
const isMove = ({ address, args }) => address === FADER && args.length > 0;
const outcome = async (page) => (await page.take('/relay/settled')).args.slice(1, 3);

async function start(tap?) {
  const rig = await startRig({ desk: { band: false }, tap });
  return { rig, page: await rig.client({ hello: true }) };
}

test('a stock osc-js client reads, writes and follows the desk', async () => {
  const { rig } = await start();
  const osc = new OSC({ plugin: new OSC.WebsocketClientPlugin({ host: '127.0.0.1', port: rig.relay.port }) });
  const heard = [];
  osc.on(FADER, ({ args }) => heard.push(args[0]));
  await new Promise((resolve) => {
    osc.on('open', resolve);
    osc.open();
  });
  onTestFinished(() => osc.close());
  osc.send(new OSC.Message(FADER));
  await expect.poll(() => heard).toEqual([0]);
  osc.send(new OSC.Message(FADER, 1));
  osc.send(new OSC.Message(MUTE, 0));
  await expect.poll(() => [rig.desk.get(FADER), rig.desk.get(MUTE)]).toEqual([1, 0]);
  expect(rig.writes(FADER)[0].bytes).toEqual(oscBytes(FADER, 'f', 1));
  expect(rig.writes(MUTE)[0].bytes).toEqual(oscBytes(MUTE, 'i', 0));
  rig.desk.set(FADER, faderAt(400));
  await expect.poll(() => heard.at(-1)).toBe(faderAt(400));
});

test('a second client and the linked partner follow a write, which goes to one side only', async () => {
  const { rig, page } = await start();
  const other = await rig.client();
  rig.desk.set('/config/chlink/1-2', 1);
  page.send(FADER, 'fi', 0.75, 1);
  expect(await outcome(page)).toEqual([1, 'done']);
  for (const { values } of [page, other]) {
    await expect
      .poll(() => [values.get(FADER), values.get('/ch/02/mix/fader')])
      .toEqual([faderAt(767), faderAt(767)]);
  }
  expect(rig.writes().map(({ address }) => address)).toEqual([FADER]);
});

test('echoes 200 ms late never step a writer back, during the move or after it', async () => {
  const { rig } = await start(true);
  const [writer, watcher] = [await rig.client(), await rig.client()];
  rig.tap.toRelay = (_, pass) => setTimeout(pass, 200);
  for (let step = 100; step <= 500; step += 10) {
    writer.send(FADER, 'f', faderAt(step));
    await sleep(15);
  }
  await expect.poll(() => watcher.values.get(FADER)).toBe(faderAt(500));
  await sleep(600);
  for (const client of [writer, watcher]) {
    expect(client.history(FADER)).toEqual(client.history(FADER).sort((a, b) => a - b));
    expect(client.values.get(FADER)).toBe(faderAt(500));
  }
  expect(writer.history(FADER).length).toBeLessThan(watcher.history(FADER).length / 2);
  expect(rig.desk.get(FADER)).toBe(faderAt(500));
});

test('a lost write is sent again', async () => {
  let toLose = 2;
  const { rig, page } = await start({ toDesk: (sent, pass) => (isMove(sent) && toLose-- > 0) || pass() });
  page.send(FADER, 'fi', 1, 7);
  expect(await outcome(page)).toEqual([7, 'done']);
  expect(rig.desk.get(FADER)).toBe(1);
});

test.each(['arrives', 'is lost'])('a retry never overrides a newer change whose push %s', async (push) => {
  const { rig, page } = await start(true);
  let lost = false;
  rig.tap.toDesk = (sent, pass) => {
    if (lost || !isMove(sent)) return pass();
    lost = true;
    let toLose = push === 'is lost' ? 1 : 0;
    rig.tap.toRelay = (reply, passOn) => (isMove(reply) && toLose-- > 0) || passOn();
    rig.desk.set(FADER, faderAt(200));
  };
  page.send(FADER, 'fi', 1, 1);
  expect(await outcome(page)).toEqual([1, 'overtaken']);
  expect(page.values.get(FADER)).toBe(faderAt(200));
  expect(rig.writes()).toEqual([]);
});

test('a write that never arrives is reported and undone', async () => {
  const { rig, page } = await start({
    toDesk: (sent, pass) => (sent.address !== '/node' && sent.args.length > 0) || pass(),
  });
  const stock = await rig.client();
  page.send(FADER, 'fi', 1, 1);
  stock.send(MUTE, 'i', 0);
  expect(await outcome(page)).toEqual([1, 'lost']);
  expect(page.history(FADER)).toEqual([0]);
  expect((await stock.take('/relay/error')).args).toEqual([MUTE, 'the desk did not confirm the write']);
  await expect.poll(() => stock.values.get(MUTE)).toBe(1);
});

test('a burst is thinned out and ends on its last value', async () => {
  const { rig, page } = await start();
  const began = performance.now();
  for (let step = 1; step <= 1000; step++) page.send(FADER, 'fi', faderAt(step), step);
  await expect.poll(() => page.all('/relay/settled').at(-1)?.args.slice(1, 3)).toEqual([1000, 'done']);
  expect(rig.desk.get(FADER)).toBe(faderAt(1000));
  expect(rig.writes().length).toBeLessThan((performance.now() - began) / 8);
});
