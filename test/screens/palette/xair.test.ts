import { expect, test } from 'vitest';
import { familyOf } from '../../../src/desk/models.ts';
import { planCommand } from '../../../src/screens/palette/plan.ts';

const family = familyOf('XR12');
const held = { '/ch/01/mix/02/tap': 5 };
const read = (address) => held[address] ?? family.parameters.get(address)?.spec.initial;

test.each([
  ['main -6', '/lr/mix/fader'],
  ['mute dca 2', '/dca/2/on'],
  ['solo bus 1', '/-stat/solosw/40'],
  ['4 gain 30', '/headamp/04/gain'],
  ['5 gain 10', '/headamp/17/gain'],
  ['1 trim 3', '/ch/01/preamp/rtntrim'],
  ['1 to bus 3 -10', '/ch/01/mix/03/level'],
  ['1 to fx 2 -10', '/ch/01/mix/08/level'],
  ['1 to bus 2 on', '/ch/01/mix/02/grpon'],
])('on an XR12, "%s" writes %s', (text, address) => {
  const plans = planCommand({ family, read, views: [], pagesOf: () => [] }, text);
  expect(JSON.stringify(plans)).toContain(`"${address}"`);
});
