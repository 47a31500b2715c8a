import { act, renderHook } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { useWakeLock } from '../../src/hooks/useWakeLock.ts';

test('the screen stays awake through a refusal and a trip to another app, and may sleep afterwards', async () => {
  const locks = [];
  let isRefusing = true;
  async function request() {
    if (isRefusing) throw new Error('NotAllowedError');
    const lock = { released: false, release: async () => (lock.released = true) };
    locks.push(lock);
    return lock;
  }
  Object.defineProperty(navigator, 'wakeLock', { configurable: true, value: { request } });
  onTestFinished(() => void delete navigator.wakeLock);
  const fire = (type) => act(async () => void document.dispatchEvent(new Event(type)));
  const held = () => locks.filter(({ released }) => !released).length;

  const { unmount } = renderHook(useWakeLock);
  await fire('pointerup');
  isRefusing = false;
  await fire('pointerup');
  await fire('pointerup');
  expect(held()).toBe(1);
  await locks[0].release();
  await fire('visibilitychange');
  expect(held()).toBe(1);
  unmount();
  expect(held()).toBe(0);
});
