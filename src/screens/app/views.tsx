import { lazy, type ComponentType } from 'react';
import { TAPE_STATE } from '../../desk/monitor.ts';
import type { Role } from '../../wire/roles.ts';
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
  /** Its heading in the menu. Views of one group stand together in the list. */
  readonly group?: 'Mix' | 'Sound' | 'Show' | 'Setup';
  /** Without this, a view in the menu gets a bar with its title and the way back to the mixer. */
  readonly ownsBar?: boolean;
  /** It works before any desk has answered. */
  readonly withoutDesk?: boolean;
  /** An address without which the menu leaves it out. */
  readonly needs?: string;
  /** Who is offered it; everyone by default. */
  readonly roles?: readonly Role[];
}

const MIXER: View = { prefix: '', Screen: MixerScreen, menuLabel: 'Mixer', group: 'Mix', ownsBar: true };

const PERSONAL: View = {
  prefix: '/mix',
  Screen: lazy(async () => ({ default: (await import('../personal/PersonalScreen.tsx')).PersonalScreen })),
  menuLabel: 'Personal mixes',
  group: 'Mix',
  ownsBar: true,
};

/** For every role, a musician included. */
const INSTALL: View = {
  prefix: '/install',
  Screen: lazy(async () => ({ default: (await import('../install/InstallScreen.tsx')).InstallScreen })),
  withoutDesk: true,
};

export const VIEWS: readonly View[] = [
  MIXER,
  { prefix: '/strip', Screen: StripScreen },
  PERSONAL,
  {
    prefix: '/layers',
    Screen: lazy(async () => ({ default: (await import('../layers/LayersScreen.tsx')).LayersScreen })),
    menuLabel: 'Layers',
    group: 'Mix',
  },
  {
    prefix: '/effects',
    Screen: lazy(async () => ({ default: (await import('../effects/EffectsScreen.tsx')).EffectsScreen })),
    menuLabel: 'Effects',
    group: 'Sound',
  },
  {
    prefix: '/routing',
    Screen: lazy(async () => ({ default: (await import('../routing/RoutingScreen.tsx')).RoutingScreen })),
    menuLabel: 'Routing',
    group: 'Sound',
  },
  {
    prefix: '/monitor',
    Screen: lazy(async () => ({ default: (await import('../monitor/MonitorScreen.tsx')).MonitorScreen })),
    menuLabel: 'Monitor',
    group: 'Sound',
  },
  {
    prefix: '/scenes',
    Screen: lazy(async () => ({ default: (await import('../scenes/ScenesScreen.tsx')).ScenesScreen })),
    menuLabel: 'Scenes',
    group: 'Show',
  },
  {
    prefix: '/files',
    Screen: lazy(async () => ({ default: (await import('../files/FilesScreen.tsx')).FilesScreen })),
    menuLabel: 'Files',
    group: 'Show',
  },
  {
    prefix: '/recorder',
    Screen: lazy(async () => ({ default: (await import('../recorder/RecorderScreen.tsx')).RecorderScreen })),
    menuLabel: 'Recorder',
    group: 'Show',
    needs: TAPE_STATE,
  },
  {
    prefix: '/desk',
    Screen: lazy(async () => ({ default: (await import('../desk/DeskScreen.tsx')).DeskScreen })),
    menuLabel: 'Desk',
    group: 'Setup',
    withoutDesk: true,
    roles: ['engineer'],
  },
  {
    prefix: '/access',
    Screen: lazy(async () => ({ default: (await import('../access/AccessScreen.tsx')).AccessScreen })),
    menuLabel: 'Access',
    group: 'Setup',
    withoutDesk: true,
    roles: ['engineer'],
  },
  {
    prefix: '/midi',
    Screen: lazy(async () => ({ default: (await import('../midi/MidiScreen.tsx')).MidiScreen })),
    menuLabel: 'MIDI',
    group: 'Setup',
    withoutDesk: true,
  },
];

/** Until the relay has named the role, only views that are for everyone. A musician has nowhere else to go. */
export const viewsFor = (role: Role | undefined): View[] =>
  role === 'musician'
    ? []
    : VIEWS.filter(({ roles }) => !roles || (role !== undefined && roles.includes(role)));

export const viewAt = (path: string, role: Role | undefined): View =>
  [...viewsFor(role), INSTALL].find(({ prefix }) => prefix !== '' && `${path}/`.startsWith(`${prefix}/`)) ??
  (role === 'musician' ? PERSONAL : MIXER);
