import { useShallow } from 'zustand/react/shallow';
import type { WireValue } from '../../desk/spec.ts';
import { useMixerState } from '../../store/context.ts';
import { valueAt } from '../../store/state.ts';

/** The values of several addresses. The list keeps its identity until one of them changes. */
export const useValues = (addresses: readonly string[]): readonly (WireValue | undefined)[] =>
  useMixerState(useShallow((state) => addresses.map((address) => valueAt(state, address))));
