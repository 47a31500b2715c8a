import { createStore } from 'zustand/vanilla';
import type { Mixer } from '../../store/mixer.ts';
import { navigate } from '../app/route.ts';

interface Chosen {
  readonly first?: File;
  /** What the first is compared with, in place of the desk. */
  readonly second?: File;
  /** The first was dropped, and the demo has not yet offered to open it. */
  readonly isDropped?: boolean;
}

/** The files in hand. They outlast a visit to another view, but not a reload. */
export const chosen = createStore<Chosen>(() => ({}));

/** Takes a file that is dropped anywhere on the page, which the browser would otherwise open in the mixer's place. */
export function catchDrops({ store, notify }: Mixer): void {
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  window.addEventListener('dragover', (event) => {
    if (hasFiles(event)) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    const [first, second, third] = event.dataTransfer?.files ?? [];
    const role = store.getState().grant?.role;
    // A dialog may be the surface's lock, or a question about the file in hand.
    if (!first || !role || document.querySelector('dialog[open]')) return;
    if (role === 'musician') return notify('Only an engineer can load a file.', 'warning');
    if (third) return notify('Drop one file, or two to compare with each other.', 'warning');
    chosen.setState({ first, second, isDropped: !second });
    navigate('/files');
  });
}
