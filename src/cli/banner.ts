import { renderUnicodeCompact } from 'uqr';
import type { Certificates } from '../relay/https/certificates.ts';
import { hostAndPort, isEveryInterface, isLoopback, networkHosts } from '../relay/web/addresses.ts';
import { joinLink, type Keys } from '../wire/access-calls.ts';
import type { Role } from '../wire/roles.ts';
import { TRUST } from '../wire/trust.ts';
import type { Surroundings } from './surroundings.ts';

export interface PrintedInvitation {
  readonly keys: Keys;
  readonly role: Role;
  readonly minutes: number;
}

function qrCode(url: string, colour: boolean): string[] {
  const rows = renderUnicodeCompact(url, { border: 2 }).split('\n');
  // Bright white on black whatever the terminal's theme, since some cameras cannot read an inverted code.
  return rows.map((row) => `  ${colour ? `\x1b[97;40m${row}\x1b[0m` : row}`);
}

export const invitationLines = (
  origin: string,
  { keys, role, minutes }: PrintedInvitation,
  colour: boolean,
): string[] => [
  ...qrCode(joinLink(origin, keys.secret), colour),
  '',
  `  To join as ${role} within ${minutes} min, scan this, or open ${origin}/ and type ${keys.code}`,
];

/**
 * The URLs that reach a relay bound to `host`, and a QR code of the one that a tablet most likely needs.
 * Only a terminal is given an invitation, since any other output may be kept as a log.
 */
export function banner(
  host: string | undefined,
  port: number,
  surroundings: Surroundings,
  invite: () => PrintedInvitation,
  certificates?: Certificates,
): string {
  const bound = host ?? '0.0.0.0';
  const urlOf = (name: string): string => `http://${hostAndPort(name, port)}/`;
  const local = (isEveryInterface(bound) ? ['localhost'] : isLoopback(bound) ? [bound] : []).map(urlOf);
  const addresses = networkHosts(bound, surroundings.interfaces);
  const secured = certificates?.linkHosts(addresses);
  const network = secured?.map((name) => `https://${hostAndPort(name, port)}/`) ?? addresses.map(urlOf);
  const guide = secured?.[0] ? urlOf(secured[0]) : new URL(TRUST.guide, local[0] ?? urlOf(bound)).href;
  const fingerprint = certificates?.authority?.fingerprint256.replaceAll(':', ' ');
  const best = network[0] ?? local[0] ?? urlOf(bound);
  const invites = surroundings.isTerminal && network.length > 0;
  return [
    ...local.map((url) => `  On this computer:  ${url}`),
    ...network.map((url) => `  On the network:    ${url}`),
    '',
    ...(fingerprint
      ? [
          `  Each device first installs the certificate from ${guide}`,
          `  Its SHA-256 fingerprint: ${fingerprint}`,
          '',
        ]
      : []),
    ...(invites
      ? invitationLines(best.slice(0, -1), invite(), surroundings.colour)
      : qrCode(best, surroundings.colour)),
    '',
    'To let other devices in, open Access in the menu, or run "faderwire invite".',
    'Press Ctrl+C to stop.',
  ].join('\n');
}
