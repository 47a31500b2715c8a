import { useMemo } from 'react';
import type { Read } from '../../desk/spec.ts';
import { useDerived } from '../../store/context.ts';

/**
 * Something built from several values, and built again only when one of them changes. Keep `build` stable.
 * It may stop reading at the first unknown value.
 */
export function useModel<T>(build: (read: Read) => T): T {
  const select = useMemo(() => remembering(build), [build]);
  return useDerived(select);
}

function remembering<T>(build: (read: Read) => T): (read: Read) => T {
  let last: { model: T; seen: (readonly [string, ReturnType<Read>])[] } | undefined;
  return (read) => {
    if (last?.seen.every(([address, value]) => read(address) === value)) return last.model;
    const seen = new Map<string, ReturnType<Read>>();
    const model = build((address) => seen.set(address, read(address)).get(address));
    last = { model, seen: [...seen] };
    return model;
  };
}
