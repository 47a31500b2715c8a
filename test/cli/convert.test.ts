import { expect, test } from 'vitest';
import { expectOneSentence, run } from './run.ts';

const [HPF, FADER] = ['/ch/01/preamp/hpf', '/ch/01/mix/fader'];

test.each([
  [[HPF, '0.5'], '89 Hz'],
  [[HPF, '--to-wire', '121 Hz'], '0.6'],
  [[FADER, '0'], '-∞ dB'],
  [[FADER, '0.75', '--model', 'm32'], '0.0 dB'],
  [[FADER, '--to-wire', '-6 dB'], '0.6001955'],
  [[FADER, '--to-wire', '-inf'], '0'],
  [[FADER, '--to-wire=+10'], '1'],
  [['/ch/01/mix/on', '0'], 'muted'],
  [['/ch/01/dyn/ratio', '--to-wire', '4:1'], '6'],
  [['/-ha/00/index', '-1'], '-1'],
  [['/fx/5/par/01', '0.25', '--effect', 'geq'], '-7.5 dB'],
  [['/ch/01/config/name', '007'], '007'],
])('convert %j prints %s', async (args, printed) => {
  expect(await run('convert', ...args)).toEqual({ code: 0, out: [printed], err: [] });
});

test.each([
  [[FADER, '1.5'], 'from 0 to 1'],
  [[FADER, '-0.1'], 'from 0 to 1'],
  [[FADER, ''], 'from 0 to 1'],
  [[FADER, '0x1'], 'from 0 to 1'],
  [['/ch/01/mix/on', '0.5'], 'whole number'],
  [[HPF, '--to-wire', '2 kHz'], '20 Hz to 400 Hz'],
  [['/ch/33/mix/fader', '0.5'], 'no parameter "/ch/33/mix/fader"'],
  [['/ch/02/eq/1', '0.5'], 'like /ch/02/eq/1/type'],
  [['/ch/\x1b[2J', '0.5'], 'no parameter'],
  [[FADER, '0.5', '--model', 'Wing'], 'choose one of X32'],
  [['/fx/1/par/02', '0.5'], 'give --effect'],
  [['/fx/1/par/40', '0.5', '--effect', 'HALL'], 'does not use'],
  [[FADER], 'either a wire value or --to-wire'],
  [[FADER, '0.5', '--to-wire', '0'], 'either a wire value or --to-wire'],
  [[HPF, '0.5', 'Hz'], 'Too many arguments'],
  [[], 'see "faderwire convert --help"'],
])('convert %j is refused in one sentence', async (args, words) => {
  expectOneSentence(await run('convert', ...args), words);
});
