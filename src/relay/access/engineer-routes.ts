import * as v from 'valibot';
import { familyOf } from '../../desk/models.ts';
import { quote } from '../../desk/parsed.ts';
import { ACCESS, LONGEST_NAME, SHORT_MINUTES } from '../../wire/access-calls.ts';
import type { AccessOverview, ListedInvitation } from '../../wire/access-calls.ts';
import type { RelayStatus } from '../../wire/relay-messages.ts';
import type { Grant } from '../../wire/roles.ts';
import { Refusal, route, type Route } from '../web/api.ts';
import type { Door } from './door.ts';
import { GRANT, type Device, type Invitation, type Register } from './register.ts';

export interface EngineerOptions {
  readonly register: Register;
  readonly door: Door;
  status(): RelayStatus;
  readonly scheme: AccessOverview['scheme'];
  hosts(): string[];
  problems(): string[];
}

const LONGEST_MINUTES = 7 * 24 * 60;
const SPAN = `it must be from 1 to ${LONGEST_MINUTES}`;

const INVITE = v.object({
  name: v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty('it is empty'),
    v.maxLength(LONGEST_NAME, `it is over ${LONGEST_NAME} characters`),
    v.regex(/^[^\p{Cc}\u202A-\u202E\u2066-\u2069]*$/u, 'it has control characters'),
  ),
  grant: GRANT,
  minutes: v.optional(
    v.pipe(v.number(SPAN), v.minValue(1, SPAN), v.maxValue(LONGEST_MINUTES, SPAN)),
    SHORT_MINUTES,
  ),
});

const BY_ID = v.object({ id: v.string() });

/** The routes behind the engineer's page. */
export function engineerRoutes({
  register,
  door,
  status,
  scheme,
  hosts,
  problems,
}: EngineerOptions): Route[] {
  function deskFor(grant: Grant): string | undefined {
    if (grant.role !== 'musician') return undefined;
    const family = familyOf(status().desk?.model ?? '');
    if (!family)
      throw new Refusal(409, 'A musician is invited to a bus of one desk, so connect the desk first.');
    if (family.strips.get(grant.mix)?.kind === 'bus') return door.desk();
    throw new Refusal(400, `An ${family.name} has no bus ${quote(grant.mix)}.`);
  }

  const listed = (row: Invitation | Device): Omit<ListedInvitation, 'secondsLeft'> => ({
    id: row.id,
    name: row.name,
    grant: row.grant,
    otherDesk: door.isDisplaced(row) ? row.desk : undefined,
  });

  const listedInvitation = (invitation: Invitation): ListedInvitation => ({
    ...listed(invitation),
    secondsLeft: Math.round((invitation.expiresAt - Date.now()) / 1000),
    keys: register.keysOf(invitation.id),
  });

  const addressesOf = (id: string | undefined): string[] =>
    door.visits().flatMap(({ deviceId, address }) => (deviceId === id ? [address] : []));

  const change = { method: 'POST', who: 'engineer' } as const;
  return [
    route({
      method: 'GET',
      path: ACCESS.overview,
      who: 'engineer',
      handle({ request }): AccessOverview {
        const asker = door.deviceOf(request)?.id;
        return {
          scheme,
          hosts: hosts(),
          localSockets: addressesOf(undefined).length,
          invitations: register.invitations().map(listedInvitation),
          devices: register.devices().map((device) => ({
            ...listed(device),
            kind: device.kind,
            joinedAt: device.joinedAt,
            addresses: [...new Set(addressesOf(device.id))],
            isAsker: device.id === asker,
          })),
          problems: problems(),
        };
      },
    }),
    route({
      ...change,
      path: ACCESS.invite,
      body: INVITE,
      handle: ({ body: { name, grant, minutes } }) =>
        listedInvitation(register.invite({ name, grant, desk: deskFor(grant) }, minutes)),
    }),
    route({
      ...change,
      path: ACCESS.withdraw,
      body: BY_ID,
      handle: ({ body }) => register.withdraw(body.id),
    }),
    route({
      ...change,
      path: ACCESS.revoke,
      body: BY_ID,
      handle({ body }) {
        register.revoke(body.id);
        door.evict();
      },
    }),
  ];
}
