import { create } from 'zustand';

interface Overlay {
  readonly open?: 'palette' | 'keys';
  /** For screen readers. The count makes the same words speak again. */
  readonly spoken?: { readonly text: string; readonly count: number };
}

export const useOverlay = create<Overlay>(() => ({}));

export const openOverlay = (open: Overlay['open']): void => useOverlay.setState({ open });

export const speak = (text: string): void =>
  useOverlay.setState(({ spoken }) => ({ spoken: { text, count: (spoken?.count ?? 0) + 1 } }));
