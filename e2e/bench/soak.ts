// npm run soak [-- MINUTES]: 64 pages mix through faults on both sides of a relay, for 10 minutes at most.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { familyOf } from '../../src/desk/models.ts';
import { startRelay } from '../../src/relay/relay.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { isLocked } from '../../src/store/state.ts';
import { watchMessage } from '../../src/wire/meter-messages.ts';
import { encode } from '../../src/wire/osc.ts';
import { BAD_WIFI, pick, seeded } from '../../test/support/faults.ts';
import { headlessPage } from '../../test/support/headless-page.ts';
import { openTcpFaults } from '../../test/support/tcp-faults.ts';
import { openUdpFaults } from '../../test/support/udp-faults.ts';

const [NETWORKS, PAGES_EACH, SETTLE_MS] = [8, 8, 35_000];
const { parameters, strips } = familyOf('X32');
const addresses = [...parameters.keys()];

function serve(port, answer) {
  process.on('message', (request) => process.send(answer(request)));
  process.on('disconnect', () => process.exit());
  process.send(port);
}

async function runDesk() {
  const written = new Set();
  const desk = await startSimulator({
    onReceive: ({ address, args }) =>
      args.length > 0 && parameters.has(address) && written.add(`${address} ${args[0]}`),
  });
  serve(desk.port, ({ move }) => {
    if (move) desk.set(...move);
    return move ? {} : { values: addresses.map(desk.get), written: [...written] };
  });
}

async function runRelay(deskPort, dataDir) {
  await import('../../src/cli/small-heap.ts');
  const desk = { host: '127.0.0.1', port: Number(deskPort) };
  const relay = await startRelay({ desk, host: '127.0.0.1', port: 0, pageDir: dataDir, dataDir });
  serve(relay.port, () => process.memoryUsage());
}

async function spawn(...args) {
  const child = fork(process.argv[1], args);
  child.on('exit', () => {
    console.error(`The ${args[0]} stopped.`);
    process.exit(1);
  });
  const reply = async () => (await once(child, 'message'))[0];
  return { port: await reply(), ask: (request = {}) => (child.send(request), reply()) };
}

async function soak(minutes) {
  if (!(minutes >= 1 && minutes <= 10)) throw new Error('Give the length in minutes, from 1 to 10.');
  const random = seeded(1);
  const folder = mkdtempSync(join(tmpdir(), 'faderwire-soak-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const desk = await spawn('desk');
  const udp = await openUdpFaults(desk.port);
  const relay = await spawn('relay', String(udp.port), folder);
  const networks = await Promise.all(
    Array.from({ length: NETWORKS }, (_, seed) => openTcpFaults(relay.port, seed)),
  );
  const counts = { writes: 0, sockets: 0, meterFrames: 0 };
  const watchMeters = (socket) => {
    counts.sockets++;
    socket.once('message', () => socket.send(encode(watchMessage('strips', true))));
    socket.on('message', (data) => Buffer.from(data).includes('/relay/meters') && counts.meterFrames++);
  };
  const pages = networks.flatMap(({ port }) =>
    Array.from({ length: PAGES_EACH }, () => headlessPage(port, watchMeters)),
  );
  const faders = [...strips.values()].map(({ fader }) => fader);
  const level = () => Math.fround(Math.floor(random() * 1024) / 1023);
  const asked = new Set();
  const began = Date.now();
  const end = began + minutes * 60_000;

  async function repeat(pause, step) {
    for (; Date.now() < end - SETTLE_MS; await sleep(pause)) await step();
  }
  async function drag() {
    const [page, address] = [pick(random, pages), pick(random, faders)];
    for (let move = 0; move < 5; move++, await sleep(30)) {
      const value = level();
      if (!page.set(address, value)) return;
      asked.add(`${address} ${value}`);
      counts.writes++;
    }
  }
  async function troubleWifi() {
    const network = pick(random, networks);
    pick(random, [network.reset, network.blackHole, () => network.set({ stall: true })])();
    await sleep(random() * 4000);
    network.set({ jitter: 30 });
  }
  async function troubleDesk() {
    udp.set(pick(random, [BAD_WIFI, BAD_WIFI, {}]));
    await sleep(Math.min(25_000, end - SETTLE_MS - Date.now()));
    udp.set({ blackHole: true });
    await sleep(random() * 3000);
    udp.set({});
  }
  async function reportMemory() {
    for (let minute = 1; minute <= minutes; minute++) {
      await sleep(began + minute * 60_000 - Date.now());
      const { rss, heapUsed } = await relay.ask();
      const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
      console.log(`minute ${minute}: resident ${megabytes(rss)}, heap ${megabytes(heapUsed)}`, counts);
    }
  }
  await Promise.all([
    repeat(250, drag),
    repeat(4000, troubleWifi),
    repeat(0, troubleDesk),
    repeat(1000, () => desk.ask({ move: [pick(random, faders), level()] })),
    reportMemory(),
  ]);

  const { values, written } = await desk.ask();
  const isLive = (page) => !isLocked(page.store.getState());
  const wrongIn = (page) => addresses.filter((each, index) => page.read(each) !== values[index]);
  // A page that shows itself as offline is judged once it is back; one that is live must be right at once.
  const away = pages.filter((page) => !isLive(page));
  const verdicts = pages.filter(isLive).map(wrongIn);
  for (let waited = 0; !away.every(isLive) && waited < 10_000; waited += 100) await sleep(100);
  verdicts.push(...away.filter(isLive).map(wrongIn));
  for (const wrong of verdicts)
    if (wrong.length > 0) console.log(`${wrong.length} wrong, such as ${wrong[0]}`);
  console.log(`${away.length} pages were reconnecting at the end.`);
  const agreeing = verdicts.filter(({ length }) => length === 0).length;
  const unasked = written.filter((each) => !asked.has(each)).length;
  console.log(`${agreeing} of ${pages.length} pages equal the desk in all ${addresses.length} values.`);
  console.log(`The desk received ${written.length} different writes, ${unasked} of them unasked.`);
  process.exit(agreeing === pages.length && written.length > 0 && unasked === 0 ? 0 : 1);
}

const [role = '10', ...rest] = process.argv.slice(2);
if (role === 'desk') await runDesk();
else if (role === 'relay') await runRelay(...rest);
else await soak(Number(role));
