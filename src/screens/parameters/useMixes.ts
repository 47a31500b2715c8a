import { useMemo } from 'react';
import { mixesOf, mixTargets, type Mix } from '../../desk/mixes.ts';
import { useFamily } from '../../store/context.ts';
import { useValues } from './useValues.ts';

/** The desk's mixes. The list keeps its identity until a pair is linked or unlinked. */
export function useMixes(): readonly Mix[] {
  const family = useFamily();
  const links = useMemo(
    () => [...new Set(mixTargets(family).flatMap(({ link }) => link?.address ?? []))],
    [family],
  );
  const values = useValues(links);
  return useMemo(() => mixesOf(family, (address) => values[links.indexOf(address)]), [family, links, values]);
}
