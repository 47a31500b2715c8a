import { createStored } from '../../store/stored.ts';

// An invitation is a secret, and an app that was just installed should not open on how to install it.
const isWorthKeeping = (hash: unknown): hash is string =>
  typeof hash === 'string' && /^#\/[\w/-]{0,200}$/.test(hash) && !/^#\/+(join|install)/i.test(hash);

/** Opens the last view when the URL names none, and remembers each from now on. */
export function restoreLastView(): void {
  const last = createStored<{ hash: string }>({
    name: 'last-view',
    version: 1,
    initial: { hash: '' },
    revive: ({ hash }) => (isWorthKeeping(hash) ? { hash } : undefined),
  });
  if (!location.hash && last.getState().hash) history.replaceState(null, '', last.getState().hash);
  function remember(): void {
    const hash = location.hash || '#/';
    if (isWorthKeeping(hash)) last.setState({ hash });
  }
  remember();
  window.addEventListener('hashchange', remember);
}
