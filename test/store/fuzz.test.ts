import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { createMixer } from '../../src/store/mixer.ts';
import { encode, message } from '../../src/wire/osc.ts';
import { packValues } from '../../src/wire/packed.ts';
import { jsonMessage, RELAY } from '../../src/wire/relay-messages.ts';

const FADER = '/ch/01/mix/fader';
const packed = packValues({ '/ch/01': { 'mix/fader': 0.5, 'config/name': 'Kick', 'mix/on': 1 } });
const status = jsonMessage(RELAY.status, { link: 'online', progress: 1, desk: { model: 'X32' } });
const FRAMES = [
  status,
  message(RELAY.snapshot, 'b', packed),
  message(RELAY.values, 'b', packed),
  message(RELAY.settled, 'siss', FADER, 1, 'lost', ''),
  message(RELAY.error, 'ss', FADER, 'no'),
  message('/relay/meters/strips', 'b', new Uint8Array(320)),
  message(FADER, 'f', 0.5),
].map(encode);

test('whatever bytes come from the relay, the page throws nothing, writes nothing and recovers', () => {
  const sent = [];
  const socket = {
    OPEN: 1,
    readyState: 1,
    send: (bytes) => sent.push(Buffer.from(bytes).toString()),
    close() {},
  };
  const mixer = createMixer({
    openSocket: () => socket,
    probe: async () => false,
    nextFrame: (draw) => draws.push(draw),
  });
  const draws = [];
  onTestFinished(mixer.close);
  const deliver = (bytes) => {
    socket.onmessage({ data: new Uint8Array(bytes).buffer });
    for (const draw of draws.splice(0)) draw();
  };

  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  const mutated = fc
    .tuple(fc.constantFrom(...FRAMES), edits)
    .map(([frame, changes]) =>
      changes.reduce((bytes, [at, byte]) => bytes.with(at % bytes.length, byte), frame),
    );
  for (const bytes of fc.sample(fc.oneof(mutated, mutated, fc.uint8Array()), { seed: 11, numRuns: 6000 }))
    deliver(bytes);

  FRAMES.slice(0, 2).forEach(deliver);
  expect(mixer.read('/ch/01/config/name')).toBe('Kick');
  expect(sent.filter((each) => !each.startsWith('/relay/'))).toEqual([]);
});
