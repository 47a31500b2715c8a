import { useSyncExternalStore } from 'react';

const currentPath = (): string => location.hash.replace(/^#\/?/, '/').replace(/(.)\/$/, '$1') || '/';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

/** The view's path, from the URL's hash: `/strip/ch/01/eq`. */
export const usePath = (): string => useSyncExternalStore(subscribe, currentPath);

export function navigate(path: string): void {
  location.hash = path;
}
