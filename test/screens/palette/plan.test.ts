import { expect, test } from 'vitest';
import { checkWrite } from '../../../src/desk/values.ts';
import { planCommand } from '../../../src/screens/palette/plan.ts';
import { tableDesk } from '../../support/table-desk.ts';

const deskNow = () => ({
  ...tableDesk({
    '/ch/01/config/name': 'Kick In',
    '/ch/01/preamp/hpf': '32',
    '/ch/02/config/name': 'Gtr Vocal',
    '/ch/03/config/name': 'Vocal',
    '/ch/04/config/name': 'Tom 1',
    '/ch/05/config/name': 'Tom 2',
    '/bus/03/config/name': 'Wedge',
    '/dca/1/config/name': 'Drums',
  }),
  views: [{ label: 'Personal mixes', path: '/mix' }],
  pagesOf: () => [{ id: 'eq', label: 'EQ' }],
});
const plan = (text) => planCommand(deskNow(), text);

test.each([
  ['12', 'Go to Ch 12'],
  ['ch01', 'Go to Ch 1 Kick In'],
  ['vocal', 'Go to Ch 3 Vocal'],
  ['bus 3', 'Go to Bus 3 Wedge'],
  ['tom 2', 'Go to Ch 5 Tom 2'],
  ['pers', 'Open Personal mixes'],
  ['vocal eq', 'Open Ch 3 Vocal: EQ'],
  ['vocal -6', 'Ch 3 Vocal level: -∞ dB to -6.0 dB'],
  ['ch 1 0', 'Ch 1 Kick In level: -∞ dB to 0.0 dB'],
  ['1 0', 'Ch 1 Kick In level: -∞ dB to 0.0 dB'],
  ['kick hpf 80', 'Ch 1 Kick In low cut: 32 Hz to 79 Hz, and switch it on'],
  ['kick hpf on', 'Ch 1 Kick In low cut: off to on'],
  ['MUTE drums', 'DCA 1 Drums mute: unmuted to muted'],
  ['drums mute on', 'DCA 1 Drums mute: unmuted to muted'],
  ['unmute 12', 'Ch 12 mute: stays unmuted'],
  ['solo kick', 'Ch 1 Kick In solo: off to on'],
  ['12 gain 30', 'Headamp 011 gain (Ch 12): +0.0 dB to +30.0 dB'],
  ['12 pan L30', 'Ch 12 pan: C to L30'],
  ['12 name Flöte Two', 'Ch 12 name: "" to "Flote Two"'],
  ['12 eq 2 gain -3', 'Ch 12 EQ band 2 gain: +0.00 dB to -3.00 dB'],
  ['12 comp thr -20', 'Ch 12 compressor threshold: 0.0 dB to -20.0 dB'],
  ['vocal to bus 3 -10', 'Ch 3 Vocal send to Bus 3 Wedge level: -∞ dB to -10.0 dB'],
  ['vocal to wedge -10', 'Ch 3 Vocal send to Bus 3 Wedge level: -∞ dB to -10.0 dB'],
])('"%s" shows what Enter will do', (text, preview) => {
  const { choices, isClear, problem } = plan(text);
  expect([problem, choices[0]?.text, isClear]).toEqual([undefined, preview, true]);
});

test.each(['tom -6', 'mute tom', '12 threshold -20'])(
  '"%s" is two choices, and neither is guessed',
  (text) => {
    expect(plan(text)).toMatchObject({ isClear: false, choices: { length: 2 } });
  },
);

test.each([
  ['tuba -6', 'No strip is called "tuba"'],
  ['99', 'No strip is called "99"'],
  ['mute', 'Name a strip'],
  ['tom 3', 'Give a level its sign'],
  ['12 +20', 'outside'],
  ['kick hpf 900', '900 Hz is outside 20 Hz to 400 Hz'],
  ['kick hpf', 'Add a value'],
  ['kick constructor 3', 'nothing called "constructor"'],
  ['drums gain 3', 'has no headamp'],
  ['drums to bus 3 -10', 'has no send'],
  ['1 '.repeat(50), 'at most 80'],
])('"%s" is refused with its cause', (text, cause) => {
  expect(plan(text)).toMatchObject({ choices: [], problem: expect.stringContaining(cause) });
});

test('gain goes to the routed headamp, and is withdrawn when the routing changes', () => {
  const desk = deskNow();
  desk.turn('/config/routing/IN/1-8', 'B1-8');
  const [choice] = planCommand(desk, 'kick gain 30').choices;
  expect([choice.changes[0][0], choice.stillHolds()]).toEqual(['/headamp/080/gain', true]);
  desk.turn('/config/routing/IN/1-8', 'A1-8');
  expect(choice.stillHolds()).toBe(false);
});

test('any jumble of words gives a cause, or values that the desk takes as they are', () => {
  const desk = deskNow();
  const words = '12 vocal tom to bus 3 -6 hpf eq gain name on off mute 48v 1e9 NaN - " pan l30 80'.split(' ');
  let seed = 7;
  const word = (among = words.length) => words[(seed = (seed * 48271) % 2147483647) % among];
  for (let round = 0; round < 300; round++) {
    const text = [word(3), ...Array.from({ length: 1 + (round % 3) }, () => word())].join(' ');
    const { choices, problem } = planCommand(desk, text);
    expect(choices.length > 0, text).toBe(problem === undefined);
    for (const [address, value] of choices.flatMap(({ changes = [] }) => changes))
      expect(checkWrite(desk.family.parameters.get(address).spec, value), text).toEqual({ ok: true, value });
  }
});
