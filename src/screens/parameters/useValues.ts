import { useShallow } from 'zustand/react/shallow';
import type { WireValue } from '../../desk/spec.ts';
import { useDerived } from '../../store/context.ts';

/** The values of several addresses. The list keeps its identity until one of them changes. */
export const useValues = (addresses: readonly string[]): readonly (WireValue | undefined)[] =>
  useDerived(useShallow((read) => addresses.map((address) => read(address))));
