import { mixAt, mixesOf, type Mix } from '../../desk/mixes.ts';
import { valueAt, type MixerState } from '../../store/state.ts';
import type { ListedInvitation } from '../../wire/access-calls.ts';

export const ROLE_NAMES = { musician: 'Musician', viewer: 'Viewer', engineer: 'Engineer' } as const;

/** "Bus 7-8 Keys IEM". */
export const mixTitle = (state: MixerState, { label, master }: Mix): string =>
  `${label} ${valueAt(state, master.name) ?? ''}`.trim();

export const busMixes = (state: MixerState): Mix[] =>
  state.family
    ? mixesOf(state.family, (address) => valueAt(state, address)).filter(
        ({ master }) => master.kind === 'bus',
      )
    : [];

export function grantWords(
  state: MixerState,
  { grant, otherDesk }: Pick<ListedInvitation, 'grant' | 'otherDesk'>,
): string {
  if (grant.role !== 'musician') return ROLE_NAMES[grant.role];
  if (otherDesk) return `Viewer here, musician on ${otherDesk}`;
  const mix = mixAt(busMixes(state), grant.mix);
  return `Musician, ${mix ? mixTitle(state, mix) : grant.mix}`;
}

export function timeLeft(seconds: number): string {
  const minutes = Math.max(1, Math.round(seconds / 60));
  if (minutes < 120) return `${minutes} min`;
  return minutes < 48 * 60 ? `${Math.round(minutes / 60)} hours` : `${Math.round(minutes / 1440)} days`;
}
