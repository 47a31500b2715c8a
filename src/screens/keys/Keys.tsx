import { lazy, Suspense, useEffect } from 'react';
import type { ReactElement } from 'react';
import { useMixer, useMixerState } from '../../store/context.ts';
import type { Mixer } from '../../store/mixer.ts';
import { preferences } from '../../store/preferences.ts';
import { MissingDialog } from '../install/MissingDialog.tsx';
import { PaletteDialog } from '../palette/PaletteDialog.tsx';
import { actionsFor } from './actions.ts';
import { keepFocus } from './focus.ts';
import { bindingOf, KEYS, type KeyId } from './key-table.ts';
import { openOverlay, useOverlay } from './overlay.ts';
import { isDialogOpen, isTyping } from './surface.ts';

const KeySheet = lazy(async () => ({
  default: await import('./KeySheet.tsx').then(
    ({ KeySheet }) => KeySheet,
    () => MissingDialog,
  ),
}));

const FOR_MUSICIANS: readonly KeyId[] = ['undo', 'redo'];

function handleKey(mixer: Mixer, event: KeyboardEvent): void {
  const { family, grant } = mixer.store.getState();
  if (!family || event.isComposing || isTyping(event.target) || isDialogOpen()) return;
  const binding = bindingOf(event, preferences.getState().singleKeys);
  if (!binding || (grant?.role === 'musician' && !FOR_MUSICIANS.includes(binding.id))) return;
  const isHeld = event.repeat && !KEYS[binding.id].repeats;
  if (isHeld || actionsFor(mixer, family)[binding.id](binding.index) !== false) event.preventDefault();
}

/** Binds the keys, and shows what they open. */
export function Keys(): ReactElement {
  const mixer = useMixer();
  const hasDesk = useMixerState((state) => state.family !== undefined);
  const { open, spoken } = useOverlay();
  const close = (): void => openOverlay(undefined);
  useEffect(() => keepFocus(), []);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => handleKey(mixer, event);
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [mixer]);
  return (
    <>
      <div className="visually-hidden" aria-live="polite" data-spoken>
        {spoken && <p key={spoken.count}>{spoken.text}</p>}
      </div>
      {open === 'palette' && hasDesk && <PaletteDialog onClose={close} />}
      <Suspense>{open === 'keys' && <KeySheet onClose={close} />}</Suspense>
    </>
  );
}
