import type { Family, Strip } from './family.ts';
import type { Read, WireValue } from './spec.ts';

export type GroupKind = 'dca' | 'mute';

/** The address of a strip's membership mask, if it can join such groups. */
export const maskOf = (family: Family, strip: Strip, kind: GroupKind): string | undefined =>
  family.parameters.get(`${strip.root}/grp/${kind}`)?.address;

/** Groups count from 1, and group 1 is the lowest bit. */
export const isInGroup = (mask: WireValue | undefined, group: number): boolean =>
  typeof mask === 'number' && (mask & (1 << (group - 1))) !== 0;

export const withGroup = (mask: number, group: number, isMember: boolean): number =>
  isMember ? mask | (1 << (group - 1)) : mask & ~(1 << (group - 1));

export const dcasOf = (family: Family): Strip[] =>
  [...family.strips.values()].filter(({ kind }) => kind === 'dca');

/** Something other than its own mute that silences a strip while `address` is at `value`. */
export interface Silencer {
  readonly address: string;
  readonly value: number;
  /** "DCA 2", and "muted by DCA 2". */
  readonly short: string;
  readonly words: string;
}

export function silencersOf(
  family: Family,
  dcaMask: WireValue | undefined,
  muteMask: WireValue | undefined,
): Silencer[] {
  const dcas = dcasOf(family).filter(({ number }) => isInGroup(dcaMask, number));
  return [
    ...family.muteGroups
      .map((address, index) => ({
        address,
        value: 1,
        short: `Group ${index + 1}`,
        words: `muted by mute group ${index + 1}`,
      }))
      .filter((_, index) => isInGroup(muteMask, index + 1)),
    ...dcas.flatMap(({ on, fader, short, label }) => [
      { address: on, value: 0, short, words: `muted by ${label}` },
      { address: fader, value: 0, short: `${short} -∞`, words: `silenced by ${label}, which is fully down` },
    ]),
  ];
}

export const activeSilencer = (silencers: readonly Silencer[], read: Read): Silencer | undefined =>
  silencers.find(({ address, value }) => read(address) === value);
