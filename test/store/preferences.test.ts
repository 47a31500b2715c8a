import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['{"version":1,"theme":"day"}', true],
  ['{"version":1,"theme":"day","singleKeys":false}', false],
])('stored preferences %s keep their theme, with single keys %s', async (stored, singleKeys) => {
  vi.resetModules();
  vi.stubGlobal('localStorage', { getItem: () => stored });
  const { preferences } = await import('../../src/store/preferences.ts');
  expect(preferences.getState()).toMatchObject({ theme: 'day', singleKeys });
});
