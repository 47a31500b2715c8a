import type { Family, Send, Strip } from './family.ts';
import { activeSilencer, dcasOf, maskOf, silencersOf } from './groups.ts';
import { partnerOf } from './links.ts';
import { sendTo, type Mix } from './mixes.ts';
import { sharedName } from './names.ts';
import type { Read } from './spec.ts';

/** What feeds a mix: one strip, or a linked pair, of which only the odd side's send is written. */
export interface Source {
  readonly strip: Strip;
  readonly send: Send;
  readonly right?: Strip;
  /** "Ch 3" or "Ch 15-16". */
  readonly short: string;
  /** Empty without one. */
  readonly name: string;
}

export function sourcesOf(family: Family, mix: Mix, read: Read): Source[] {
  return [...family.strips.values()].flatMap((strip) => {
    const send = sendTo(strip, mix);
    const right = send && partnerOf(family, strip, read);
    if (!send || (right && strip.link?.right === strip.root)) return [];
    const short = right ? `${strip.short}-${right.number}` : strip.short;
    return [{ strip, send, right, short, name: sharedName(strip, right, read) }];
  });
}

/** Muted by its own switch, a mute group or a DCA. A DCA that is fully down leaves pre-fader sends alone. */
export function isMutedAtDesk(family: Family, strip: Strip, read: Read): boolean {
  const [dcaMask, muteMask] = (['dca', 'mute'] as const).map((kind) =>
    read(maskOf(family, strip, kind) ?? ''),
  );
  const faders = dcaMask ? dcasOf(family).map(({ fader }) => fader) : [];
  const mutes = silencersOf(family, dcaMask, muteMask).filter(({ address }) => !faders.includes(address));
  return read(strip.on) === 0 || activeSilencer(mutes, read) !== undefined;
}
