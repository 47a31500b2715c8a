import { createStore } from 'zustand/vanilla';
import type { Mixer } from '../../store/mixer.ts';

const PATIENCE_MS = 4000;

/** `isOffered` once the relay has another release of the page than the one that is running. */
export const update = createStore<{ isOffered: boolean }>(() => ({ isOffered: false }));

const offer = (): void => update.setState({ isOffered: true });

let registration: ServiceWorkerRegistration | undefined;

const fetchPage = (): Promise<string | undefined> =>
  fetch('/', { cache: 'no-store', signal: AbortSignal.timeout?.(PATIENCE_MS) })
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);

async function register(): Promise<void> {
  const workers = navigator.serviceWorker as ServiceWorkerContainer | undefined;
  const found = await workers?.register('/sw.js').catch(() => undefined);
  if (!found) return;
  registration = found;
  const follow = (worker: ServiceWorker | null): void => {
    // The very first worker has no predecessor, and is no update.
    if (!worker || !found.active) return;
    if (worker.state === 'installed') offer();
    else worker.addEventListener('statechange', () => worker.state === 'installed' && offer());
  };
  follow(found.waiting);
  follow(found.installing);
  found.addEventListener('updatefound', () => follow(found.installing));
}

async function check(): Promise<void> {
  if (registration) return void (await registration.update().catch(() => undefined));
  // With no service worker, the hash in the name of the page's script tells releases apart.
  const script = document.querySelector('script[type=module]')?.getAttribute('src');
  const page = await fetchPage();
  if (script && page?.includes('type="module"') && !page.includes(script)) offer();
}

/** Keeps the page for use offline, and looks for another release whenever the relay comes back. */
export function watchForUpdates(store: Mixer['store']): void {
  // After the page's own files, so that filling the cache does not hold up the first view.
  window.addEventListener('load', () => void register());
  store.subscribe(({ relay }, before) => {
    if (relay === 'connected' && before.relay === 'lost') void check();
  });
}

/** Reloads this tab alone, into the newest release. False when that would leave the browser's error page. */
export async function reloadPage(): Promise<boolean> {
  const waiting = registration?.waiting;
  if (waiting) {
    await new Promise<void>((resolve) => {
      waiting.addEventListener('statechange', () => waiting.state === 'activated' && resolve());
      setTimeout(resolve, PATIENCE_MS);
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
  }
  if ((await fetchPage()) === undefined) return false;
  location.reload();
  return true;
}
