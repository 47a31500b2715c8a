import { useStore } from 'zustand';
import { createStored } from './stored.ts';

export interface Preferences {
  readonly theme: 'night' | 'day';
  /** Whether letters, digits and signs are shortcuts. Older stored preferences do not say. */
  readonly singleKeys: boolean;
}

export const preferences = createStored<Preferences>({
  name: 'preferences',
  version: 1,
  initial: { theme: 'night', singleKeys: true },
  revive: ({ theme, singleKeys }) => ({
    theme: theme === 'day' ? 'day' : 'night',
    singleKeys: singleKeys !== false,
  }),
});

export const usePreference = <Name extends keyof Preferences>(name: Name): Preferences[Name] =>
  useStore(preferences, (state) => state[name]);
