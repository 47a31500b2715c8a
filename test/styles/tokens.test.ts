import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const css = readFileSync(new URL('../../src/styles/tokens.css', import.meta.url), 'utf8');
const [night = '', day = ''] = css.split("[data-theme='day']");

function luminance(hex: string) {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
    const channel = parseInt(hex.slice(i * 2, i * 2 + 2), 16) / 255;
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  }, 0);
}

test.each([
  ['dark', night],
  ['daylight', night + day],
])('every colour of the %s theme reads at 4.5:1', (_, theme) => {
  const found = [...theme.matchAll(/--([\w-]+): #(\w{6});/g)];
  const lights = new Map(found.map(([, name = '', hex = '']) => [name, luminance(hex) + 0.05]));
  const named = (pattern: RegExp) => [...lights.keys()].filter((name) => pattern.test(name));
  const inks = named(/^(desk-\w+|accent|mute|solo|danger|ok|text|text-dim)$/);
  const grounds = named(/^(surface-\d|well|on-color)$/);
  expect([inks.length, grounds.length]).toEqual([15, 6]);

  const pairs = inks.flatMap((ink) => grounds.map((ground) => [ink, ground]));
  const faint = [...pairs, ['solo-fill', 'on-solo-fill']].filter((pair) => {
    const both = pair.map((name) => lights.get(name) ?? NaN);
    return !(Math.max(...both) / Math.min(...both) >= 4.5);
  });
  expect(faint).toEqual([]);
});
