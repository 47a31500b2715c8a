import type { ComponentType } from 'react';
import { MixerScreen } from '../mixer/MixerScreen.tsx';
import { StripScreen } from '../strip/StripScreen.tsx';

export interface ViewProps {
  /** The path after the view's prefix. */
  rest: string;
}

export interface View {
  readonly prefix: string;
  readonly Screen: ComponentType<ViewProps>;
  /** With this the view is listed in the menu. */
  readonly menuLabel?: string;
  /** It works before any desk has answered. */
  readonly withoutDesk?: boolean;
}

const MIXER: View = { prefix: '', Screen: MixerScreen, menuLabel: 'Mixer' };

export const VIEWS: readonly View[] = [MIXER, { prefix: '/strip', Screen: StripScreen }];

export const viewAt = (path: string): View =>
  VIEWS.find(({ prefix }) => prefix !== '' && `${path}/`.startsWith(`${prefix}/`)) ?? MIXER;
