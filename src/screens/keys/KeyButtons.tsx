import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { useMixerState } from '../../store/context.ts';
import { openOverlay } from './overlay.ts';

/** The menu's way to the palette and the key sheet. */
export function KeyButtons({ onPick }: { onPick: () => void }): ReactElement | null {
  const isMusician = useMixerState((state) => state.grant?.role === 'musician');
  const hasDesk = useMixerState((state) => state.family !== undefined);
  const opening = (overlay: 'palette' | 'keys') => (): void => {
    onPick();
    openOverlay(overlay);
  };
  if (isMusician) return null;
  return (
    <>
      <Button aria-haspopup="dialog" disabled={!hasDesk} onClick={opening('palette')}>
        Type a command
      </Button>
      <Button aria-haspopup="dialog" onClick={opening('keys')}>
        Keys
      </Button>
    </>
  );
}
