import { createStore, type StoreApi } from 'zustand/vanilla';

export interface StoredFormat<T> {
  /** Its key in `localStorage` is `faderwire.NAME`. */
  readonly name: string;
  readonly version: number;
  readonly initial: T;
  /** The state in a stored object of this version, or undefined when it is damaged. */
  revive(stored: Readonly<Record<string, unknown>>): T | undefined;
}

function revived<T>(format: StoredFormat<T>, text: string): T | undefined {
  try {
    const stored = JSON.parse(text) as Record<string, unknown>;
    return stored.version === format.version ? format.revive(stored) : undefined;
  } catch {
    return undefined;
  }
}

/** A store that is kept on this device as `{ version, ...state }`, and shared by its tabs. */
export function createStored<T extends object>(format: StoredFormat<T>): StoreApi<T> {
  const key = `faderwire.${format.name}`;
  const store = createStore<T>(() => format.initial);
  let isLoading = false;

  // Private windows and full disks refuse storage; the state then lasts as long as the page.
  function attempt(work: (storage: Storage) => void): void {
    try {
      work(localStorage);
    } catch {
      return;
    }
  }

  const load = (): void =>
    attempt((storage) => {
      const text = storage.getItem(key);
      if (text === null) return;
      const state = revived(format, text);
      // What cannot be read, a newer release's data included, is set aside before anything overwrites it.
      if (!state) return storage.setItem(`${key}.unreadable`, text);
      isLoading = true;
      store.setState(state, true);
      isLoading = false;
    });

  load();
  globalThis.addEventListener?.('storage', (event) => event.key === key && load());
  store.subscribe((state) => {
    if (!isLoading)
      attempt((storage) => storage.setItem(key, JSON.stringify({ version: format.version, ...state })));
  });
  return store;
}
