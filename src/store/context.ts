import { createContext, useCallback, useContext, useMemo, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import type { Family } from '../desk/family.ts';
import type { Read, WireValue } from '../desk/spec.ts';
import type { Mixer } from './mixer.ts';
import { isLocked, isPermitted, type MixerState } from './state.ts';
import { createWatch } from './watch.ts';

export const MixerContext = createContext<Mixer | undefined>(undefined);

export function useMixer(): Mixer {
  const mixer = useContext(MixerContext);
  if (!mixer) throw new Error('This component needs a MixerContext above it.');
  return mixer;
}

/** `select` runs at every change of any value, so what each strip has many of uses the hooks below. */
export const useMixerState = <T>(select: (state: MixerState) => T): T => useStore(useMixer().store, select);

/** `select` must take values from `read` alone. While it stays the same function, a render costs less. */
function useWatched<T>(select: (state: MixerState, read: Read) => T): T {
  const { store } = useMixer();
  const { subscribe, read } = useMemo(() => createWatch(store), [store]);
  return useSyncExternalStore(
    subscribe,
    useCallback(() => select(store.getState(), read), [select, store, read]),
  );
}

const familyIn = (state: MixerState): Family | undefined => state.family;

/** For screens that are shown only once the desk is known. */
export function useFamily(): Family {
  const family = useWatched(familyIn);
  if (!family) throw new Error('No desk is known yet.');
  return family;
}

export const useValue = (address: string | undefined): WireValue | undefined =>
  useWatched(useCallback((_, read) => (address === undefined ? undefined : read(address)), [address]));

/** Something worked out from several values. It must be a primitive, or keep its identity. */
export const useDerived = <T>(derive: (read: Read) => T): T => useWatched((_, read) => derive(read));

/** Whether the link and this device's role both allow a write or an action at the address. */
export const useWritable = (address: string): boolean =>
  useWatched(useCallback((state, read) => !isLocked(state) && isPermitted(state, address, read), [address]));

/** For controls that only an engineer may use. */
export const useEngineerLocked = (): boolean =>
  useMixerState((state) => isLocked(state) || (state.grant !== undefined && state.grant.role !== 'engineer'));

export const useLocked = (): boolean => useWatched(isLocked);
