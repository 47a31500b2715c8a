import { renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useRanged } from '../../src/hooks/index.ts';

test('options written inline give one range until they say something else', () => {
  const { result, rerender } = renderHook(
    (top: number) => useRanged({ max: 10, snap: [0, top], scale: (x) => x }),
    { initialProps: 5 },
  );
  const first = result.current;
  rerender(5);
  expect(result.current).toBe(first);
  rerender(8);
  expect(result.current.snap(10)).toBe(8);
});
