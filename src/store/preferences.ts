import { useStore } from 'zustand';
import { createStored } from './stored.ts';

export interface Preferences {
  readonly theme: 'night' | 'day';
}

export const preferences = createStored<Preferences>({
  name: 'preferences',
  version: 1,
  initial: { theme: 'night' },
  revive: ({ theme }) => ({ theme: theme === 'day' ? 'day' : 'night' }),
});

export const usePreference = <Name extends keyof Preferences>(name: Name): Preferences[Name] =>
  useStore(preferences, (state) => state[name]);
