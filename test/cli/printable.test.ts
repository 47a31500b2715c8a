import { expect, test } from 'vitest';
import { printable } from '../../src/cli/printable.ts';

test('a name can neither colour a terminal nor turn its line around', () => {
  expect(printable('Flöte\x1b[31m\u202eX')).toBe('Flöte\ufffd[31m\ufffdX');
});
