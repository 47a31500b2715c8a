import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import type { Family } from '../desk/family.ts';
import type { Read, WireValue } from '../desk/spec.ts';
import type { Mixer } from './mixer.ts';
import { isLocked, isPermitted, valueAt, type MixerState } from './state.ts';

export const MixerContext = createContext<Mixer | undefined>(undefined);

export function useMixer(): Mixer {
  const mixer = useContext(MixerContext);
  if (!mixer) throw new Error('This component needs a MixerContext above it.');
  return mixer;
}

export const useMixerState = <T>(select: (state: MixerState) => T): T => useStore(useMixer().store, select);

/** For screens that are shown only once the desk is known. */
export function useFamily(): Family {
  const family = useMixerState((state) => state.family);
  if (!family) throw new Error('No desk is known yet.');
  return family;
}

export const useValue = (address: string | undefined): WireValue | undefined =>
  useMixerState((state) => (address === undefined ? undefined : valueAt(state, address)));

/** Something worked out from several values. It must be a primitive, or keep its identity. */
export const useDerived = <T>(derive: (read: Read) => T): T =>
  useMixerState((state) => derive((address) => valueAt(state, address)));

/** Whether the link and this device's role both allow a write or an action at the address. */
export const useWritable = (address: string): boolean =>
  useMixerState((state) => !isLocked(state) && isPermitted(state, address));

/** For controls that only an engineer may use. */
export const useEngineerLocked = (): boolean =>
  useMixerState((state) => isLocked(state) || (state.grant !== undefined && state.grant.role !== 'engineer'));

export const useLocked = (): boolean => useMixerState(isLocked);
