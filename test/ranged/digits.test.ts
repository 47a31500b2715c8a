import { expect, test } from 'vitest';
import { limitDigits } from '../../src/ranged/index.ts';

test.each([
  [3, 12.345, '12.3Hz'],
  [3, 1234, '1.23kHz'],
  [4, 1234, '1234Hz'],
  [3, 999.6, '1.00kHz'],
  [3, -2_500_000, '-2.50MHz'],
  [3, -0.001, '0.00Hz'],
  [2, 200_000, '0.2MHz'],
  [1, 120, '120Hz'],
  [3, -Infinity, '-∞Hz'],
])('%i digits of %d read %s', (limit, value, text) => {
  expect(limitDigits(limit, 'Hz')(value)).toBe(text);
});

test('the base can be binary', () => {
  expect(limitDigits(3, 'B', 1024)(3 * 1024 ** 2)).toBe('3.00MB');
});

test('a limit or base that cannot work is refused by name', () => {
  expect(() => limitDigits(0)).toThrow('"limit"');
  expect(() => limitDigits(3, '', 1)).toThrow('"base"');
});
