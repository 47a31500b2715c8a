import { expect, onTestFinished, test } from 'vitest';
import { readDeskScene } from '../../src/relay/files/desk-scene.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { encode, message } from '../../src/wire/osc.ts';
import { attachmentName, SCENE_ROUTE, sceneUpload } from '../../src/wire/scene-calls.ts';
import { open, PRESET, SNIPPET, X32_SCENE, XAIR_SCENE } from '../desk/files/samples.ts';
import { startGuardedRig } from '../support/guest.ts';
import { openUdpTap } from '../support/udp-tap.ts';

const upload = (name, text) => sceneUpload(name, Buffer.from(text));

async function tapped(hooks, options?) {
  const desk = await startSimulator(options);
  const tap = Object.assign(await openUdpTap(desk.port), hooks);
  onTestFinished(desk.close);
  onTestFinished(tap.close);
  return { desk, tap };
}

test('the download is the whole desk as it is now, for the engineer alone, and writes nothing', async () => {
  const rig = await startGuardedRig();
  rig.desk.set('/ch/07/config/name', 'Fiddle');
  const { text, headers } = await rig.local(SCENE_ROUTE);
  const lines = text.split('\n');
  expect(lines[0]).toBe('#4.0# "X32 Demo" "" %000000000 1'.padEnd(127));
  expect(lines).toHaveLength(2119);
  expect(text).toContain('\n/ch/07/config "Fiddle" ');
  expect(open(text).problems).toEqual([]);
  expect(attachmentName(headers['content-disposition'])).toMatch(/^X32 Demo \d{4}-\d\d-\d\d\.scn$/);

  const musician = await rig.join({ role: 'musician', mix: '/bus/01' });
  expect((await musician.call(SCENE_ROUTE)).status).toBe(403);
  expect((await musician.call(SCENE_ROUTE, upload('a.scn', X32_SCENE))).status).toBe(403);
  expect((await rig.local(SCENE_ROUTE, upload('a.scn', X32_SCENE))).json.error).toContain('only the demo');
  expect(rig.writes()).toEqual([]);
});

test('an X-Air is saved whole, with no header, though one reply in ten is lost', async () => {
  let replies = 0;
  const { desk, tap } = await tapped({ toRelay: (_, pass) => ++replies % 10 && pass() }, { model: 'XR18' });
  const lossy = await readDeskScene('127.0.0.1', tap.port);
  expect(Buffer.from(lossy.bytes).toString()).toMatch(/^\/config\/chlink /);
  expect(lossy.lineCount).toBe(693);
  expect(lossy).toEqual(await readDeskScene('127.0.0.1', desk.port));
});

test('a line that never comes fails the save by name, unless the firmware is too old to have it', async () => {
  const toDesk = ({ args }, pass) => args[0] !== 'config/dp48/link' && pass();
  const asOld = ({ address }, pass) =>
    address === '/xinfo'
      ? pass(encode(message('/xinfo', 'ssss', '127.0.0.1', 'Old', 'X32', '4.02')))
      : pass();
  const [current, old] = [await tapped({ toDesk }), await tapped({ toDesk, toRelay: asOld })];
  await Promise.all([
    expect(readDeskScene('127.0.0.1', current.tap.port)).rejects.toThrow(
      '1 of its 2117 lines (/config/dp48/link)',
    ),
    expect(readDeskScene('127.0.0.1', old.tap.port)).resolves.toMatchObject({ lineCount: 2116 }),
  ]);
});

test('the demo is an editor: it opens a scene, takes edits and snippets, and changes family', async () => {
  let demo;
  const startDemo = async (opening) => (demo = await startSimulator(opening));
  const rig = await startGuardedRig({ relay: { desk: 'demo', startDemo }, online: false });
  const post = async (name, text) => (await rig.local(SCENE_ROUTE, upload(name, text))).json.error;
  const saved = async () => (await rig.local(SCENE_ROUTE)).text;

  expect(await post('Frïday.scn', X32_SCENE)).toBeUndefined();
  expect(rig.relay.status().file).toBe('Frïday.scn');
  // Channels 3 and 4 are linked, and still each has the file's own level.
  expect([demo.get('/ch/03/mix/fader'), demo.get('/ch/04/mix/fader')]).toEqual(
    [767, 384].map((step) => Math.fround(step / 1023)),
  );
  expect(await saved()).toBe(X32_SCENE);

  demo.set('/ch/03/config/name', 'Lead');
  expect(await post('intro.snp', SNIPPET)).toBeUndefined();
  // A new type resets the parameters, so their line joins the file.
  const room = `ROOM\n/fx/1/par 6 0.43 18 3k94 68 1.5 83 5k0 1.00 18 40 25 10 20${' 0'.repeat(50)}`;
  const edited = X32_SCENE.replace('Vocal', 'Lead').replace('ON   0.0', 'ON -10.0').replace('PLAT', room);
  expect(await saved()).toBe(edited);

  expect(await post('bad.snp', '/ch/03/mix/on OFF\n/ch/03/mix/fader loud')).toContain('Line 2');
  expect(await post('other.snp', '/lr/mix/on OFF')).toContain('"other.snp" is an X-Air snippet');
  expect(await post('huge.scn', X32_SCENE.padEnd(5_300_000))).toContain('"huge.scn" is over 5 MB');
  expect(await saved()).toBe(edited);

  expect(await post('voice.chn', PRESET)).toBeUndefined();
  expect(await saved()).toContain('/headamp/000 +24.0 ON\n');

  expect(await post('hall.scn', XAIR_SCENE)).toBeUndefined();
  await rig.online();
  expect(rig.relay.status()).toMatchObject({ file: 'hall.scn', demo: true, desk: { model: 'XR18' } });
  expect(await saved()).toBe(XAIR_SCENE);
});
