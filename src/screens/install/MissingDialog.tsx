import type { ReactElement } from 'react';
import { Dialog } from '../../controls/index.ts';
import { ReloadButton } from './ReloadButton.tsx';

/** Stands in for a dialog whose code could not be fetched, so that the mixer stays. */
export function MissingDialog({ onClose }: { onClose(): void }): ReactElement {
  return (
    <Dialog title="This could not be opened" onClose={onClose}>
      <p>The Wi-Fi may have dropped, or the relay was updated.</p>
      <ReloadButton>Reload</ReloadButton>
    </Dialog>
  );
}
