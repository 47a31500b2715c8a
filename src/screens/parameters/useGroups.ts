import { useMemo } from 'react';
import type { Strip } from '../../desk/family.ts';
import { activeSilencer, isInGroup, maskOf, silencersOf, type Silencer } from '../../desk/groups.ts';
import { useDerived, useFamily, useValue } from '../../store/context.ts';
import { useValues } from './useValues.ts';

/** The DCA or mute group that silences a strip now. Only the groups it belongs to are watched. */
export function useSilencer(strip: Strip): Silencer | undefined {
  const family = useFamily();
  const dcaMask = useValue(maskOf(family, strip, 'dca'));
  const muteMask = useValue(maskOf(family, strip, 'mute'));
  const silencers = useMemo(() => silencersOf(family, dcaMask, muteMask), [family, dcaMask, muteMask]);
  return useDerived((read) => activeSilencer(silencers, read));
}

export function useDcaMembers(dca: Strip): readonly Strip[] {
  const family = useFamily();
  const strips = useMemo(() => [...family.strips.values()], [family]);
  const addresses = useMemo(
    () => strips.map((strip) => maskOf(family, strip, 'dca') ?? ''),
    [family, strips],
  );
  const masks = useValues(addresses);
  return useMemo(
    () => strips.filter((_, index) => isInGroup(masks[index], dca.number)),
    [strips, masks, dca],
  );
}
