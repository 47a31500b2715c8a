import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { familyOf, MODELS } from '../../src/desk/models.ts';
import { startSimulator } from '../../src/simulator/simulator.ts';
import { mayWrite } from '../../src/wire/roles.ts';
import { startGuardedRig } from '../support/guest.ts';
import { faderAt } from '../support/rig.ts';
import { oscBytes } from '../support/udp-client.ts';

const x32 = familyOf('X32');
const musicianOn = (mix) => ({ role: 'musician', mix });
const start = (options?) => startGuardedRig({ desk: { band: false }, ...options });

async function outcome(client, address, type, value) {
  client.send(address, `${type}i`, value, 1);
  return (await client.take('/relay/settled')).args[2];
}

test.each([
  ['/bus/03', 0, ['03/on', '03/level', '03/pan'], ['03']],
  ['/bus/04', 0, ['04/on', '04/level'], ['04']],
  ['/bus/04', undefined, ['04/on', '04/level'], ['04']],
  ['/bus/04', 1, ['03/on', '03/level', '03/pan', '04/on', '04/level'], ['03', '04']],
  ['/main/st', 0, [], []],
  ['/mtx/01', 0, [], []],
])(
  'of the whole table, a musician on %s with the link at %s gets exactly their own',
  (mix, link, sends, buses) => {
    const allowed = [...x32.parameters.values()].filter((each) =>
      mayWrite(musicianOn(mix), x32, each, () => link),
    );
    const inputs = [...x32.strips.keys()].filter((root) => /^\/(ch|auxin|fxrtn)\//.test(root));
    expect(allowed.map(({ address }) => address).sort()).toEqual(
      [
        ...inputs.flatMap((root) => sends.map((leaf) => `${root}/mix/${leaf}`)),
        ...buses.flatMap((bus) => [`/bus/${bus}/mix/on`, `/bus/${bus}/mix/fader`]),
      ].sort(),
    );
  },
);

test('a musician on bus 3 is refused the main fader, a gain and bus 4, and a viewer everything', async () => {
  const rig = await start();
  const musician = await (await rig.join(musicianOn('/bus/03'))).connect();
  const viewer = await (await rig.join({ role: 'viewer' })).connect();
  for (const write of [
    ['/main/st/mix/fader', 'f', 1],
    ['/headamp/000/gain', 'f', 1],
    ['/bus/04/mix/fader', 'f', 1],
    ['/ch/01/mix/04/level', 'f', 1],
    ['/ch/01/mix/03/type', 'i', 1],
    ['/config/buslink/3-4', 'i', 1],
  ])
    expect(await outcome(musician, ...write)).toBe('refused');
  expect(await outcome(viewer, '/ch/01/mix/03/level', 'f', 1)).toBe('refused');
  for (const client of [musician, viewer]) {
    client.send('/-action/clearsolo', 'i', 1);
    expect((await client.take('/relay/error')).args[1]).toContain('may change');
  }
  expect(rig.writes()).toEqual([]);
  expect(await outcome(musician, '/ch/01/mix/03/level', 'f', 0.75)).toBe('done');
  expect(rig.desk.get('/ch/01/mix/03/level')).toBe(0.75);

  for (const [link, expected] of [
    [1, 'done'],
    [0, 'refused'],
  ]) {
    rig.desk.set('/config/buslink/3-4', link);
    await expect.poll(() => musician.values.get('/config/buslink/3-4')).toBe(link);
    expect(await outcome(musician, '/bus/04/mix/fader', 'f', faderAt(500 + link))).toBe(expected);
  }
  expect((await rig.invite(musicianOn('/main/st'))).error).toContain('has no bus');
});

test('on another desk a musician only watches, and has their mix again on their own', async () => {
  const rig = await start();
  const other = await startSimulator({ name: 'Monitors', band: false });
  onTestFinished(other.close);
  const musician = await rig.join(musicianOn('/bus/03'));
  for (const [desk, role, expected] of [
    [other, 'viewer', 'refused'],
    [rig.desk, 'musician', 'done'],
  ]) {
    await rig.relay.desks.choose({ address: `127.0.0.1:${desk.port}` });
    await rig.online();
    const client = await musician.connect();
    expect(client.status().grant.role).toBe(role);
    expect(await outcome(client, '/ch/01/mix/03/level', 'f', 0.75)).toBe(expected);
  }
});

test('revoking closes the socket, ends the retries of its writes, and shuts its invitation', async () => {
  const rig = await start({ tap: true });
  const LEVEL = '/ch/01/mix/03/level';
  const musician = await rig.join(musicianOn('/bus/03'));
  const [client, engineer] = [await musician.connect(), await rig.client({ hello: true })];
  // The write is lost, and its read-back is held until the device has been revoked.
  let [sends, revoked] = [0, false];
  const held = [];
  rig.tap.toDesk = ({ address, args }, pass) => {
    if (address !== LEVEL) pass();
    else if (args.length > 0) sends++;
    else if (revoked) pass();
    else held.push(pass);
  };
  client.send(LEVEL, 'f', 0.75);
  await expect.poll(() => sends).toBe(1);
  const closed = once(client.socket, 'close');
  await rig.local('/relay/access/revoke', { id: musician.id });
  revoked = true;
  held.forEach((pass) => pass());
  await closed;
  await expect.poll(() => rig.relay.desks.session().writer.isWriting()).toBe(false);
  expect(sends).toBe(1);
  await expect(musician.connect()).rejects.toThrow('401');
  expect((await rig.guest('/relay/join', musician.invitation.keys)).status).toBe(403);
  expect(await outcome(engineer, '/ch/02/mix/03/level', 'f', 0.75)).toBe('done');
});

const OUT_OF_REACH = [
  ...['initall', 'initlib', 'initshow', 'setip', 'formatcard', 'updnet'].map((name) => `/-action/${name}`),
  ...['ip', 'lan', 'ap', 'is'].map((name) => `/-prefs/${name}`),
  '/-stat/lock',
];
const isOutOfReach = (address) => OUT_OF_REACH.some((each) => `${address}/`.startsWith(`${each}/`));

test('no desk’s table holds an address that wipes, shuts down or re-addresses it', () => {
  for (const { parameters, actions, nodes } of new Set(MODELS.map(familyOf)))
    expect([...parameters.keys(), ...actions.keys(), ...nodes.keys()].filter(isOutOfReach)).toEqual([]);
});

test('no role can read, write or be pushed those addresses, however it spells them', async () => {
  const rig = await start({ tap: true });
  const addresses = [...OUT_OF_REACH, '/-prefs/ip/addr/0', '/-prefs/ap/key', '/-prefs/is/key'];
  const bundled = (bytes) =>
    Buffer.concat([Buffer.from('#bundle\0'), Buffer.alloc(8), Buffer.of(0, 0, 0, bytes.length), bytes]);
  const frames = addresses.flatMap((address) => [
    oscBytes(address, ''),
    oscBytes(address, 'i', 2),
    oscBytes('/node', 's', address.slice(1)),
    oscBytes('/', 's', `${address} 2`),
    oscBytes('/subscribe', 's', address),
    oscBytes(address.replace(/.$/, '*'), 'i', 2),
    oscBytes(`/ch/01/../..${address}`, 'i', 2),
    bundled(oscBytes(address, 'i', 2)),
  ]);
  const clients = [await rig.client()];
  for (const grant of [{ role: 'engineer' }, musicianOn('/bus/03'), { role: 'viewer' }])
    clients.push(await (await rig.join(grant)).connect());
  for (const client of clients) {
    for (const frame of frames) client.socket.send(frame);
    await expect.poll(() => client.all('/relay/error').length).toBe(frames.length);
  }
  const named = ({ address, args }) => isOutOfReach(address) || isOutOfReach(`/${args[0]}`);
  expect([rig.writes(), rig.received.filter(named)]).toEqual([[], []]);

  rig.tap.toRelay = ({ address }, pass) => {
    if (address === '/ch/01/mix/on') {
      for (const each of addresses) pass(oscBytes(each, 's', 'the-wifi-key'));
      pass(oscBytes('node', 's', '/-prefs/ap "the-wifi-key"\n'));
    }
    pass();
  };
  rig.desk.set('/ch/01/mix/on', 0);
  for (const client of clients) {
    await expect.poll(() => client.values.get('/ch/01/mix/on')).toBe(0);
    expect([...client.values.keys()].filter(isOutOfReach)).toEqual([]);
    expect(JSON.stringify([client.inbox, [...client.values]])).not.toContain('the-wifi-key');
  }
});
