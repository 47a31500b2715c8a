import { useLayoutEffect, useRef } from 'react';
import type { RefObject } from 'react';

/** For listeners that outlive a render. Layout clean-ups still see the previous value. */
export function useLatest<T>(value: T): RefObject<T> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
