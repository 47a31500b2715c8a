import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { familyOf } from '../../src/desk/models.ts';
import { splitTokens } from '../../src/desk/node-text.ts';
import { start } from './start.ts';

const folder = process.env.FADERWIRE_REFERENCE_DIR;

test.skipIf(!folder)("a real desk's scene, sent as text, is answered in the desk's own words", async () => {
  const { client, clock } = await start();
  const { nodes } = familyOf('X32');
  const lines = readFileSync(path.join(folder, 'scenes/x32/v4.0-rack.scn'), 'latin1').split(/\r?\n/);
  const modelled = lines.map(splitTokens).filter(([head]) => nodes.get(head)?.hasText);
  expect(modelled.length).toBeGreaterThan(1900);
  for (const tokens of modelled) {
    clock.time += 1000;
    client.send('/', 's', tokens.join(' '));
    expect(splitTokens(await client.node(tokens[0].slice(1)))).toEqual(tokens);
  }
});
