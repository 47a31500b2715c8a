import * as v from 'valibot';
import type { Keys } from '../../wire/access-calls.ts';
import type { DataFolder } from '../data-file.ts';
import { Refusal } from '../web/api.ts';
import { hashOf, isSameHash, newCode, newSecret, plainCode } from './secrets.ts';

export const GRANT = v.variant('role', [
  v.object({ role: v.literal('engineer') }),
  v.object({ role: v.literal('viewer') }),
  v.object({ role: v.literal('musician'), mix: v.string() }),
]);

const HASH = v.pipe(v.string(), v.regex(/^[\da-f]{64}$/));
const TIME = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));
const HOLDER = v.object({
  name: v.string(),
  grant: GRANT,
  /** The desk that a musician's bus is on. */
  desk: v.optional(v.string()),
});
const INVITATION = v.object({ ...HOLDER.entries, id: v.string(), secret: HASH, code: HASH, expiresAt: TIME });
const DEVICE = v.object({
  ...HOLDER.entries,
  id: v.string(),
  token: HASH,
  invitation: v.string(),
  kind: v.string(),
  joinedAt: TIME,
});
const STORED = v.object({ invitations: v.array(INVITATION), devices: v.array(DEVICE) });

export type Holder = v.InferOutput<typeof HOLDER>;
export type Invitation = v.InferOutput<typeof INVITATION>;
export type Device = v.InferOutput<typeof DEVICE>;

/** The open invitations and the remembered devices. Their secrets are stored only as hashes. */
export interface Register {
  invitations(): Invitation[];
  devices(): Device[];
  invite(holder: Holder, minutes: number): Invitation & { keys: Keys };
  /** Known only to the process that made the invitation. */
  keysOf(id: string): Keys | undefined;
  invitationWith(key: keyof Keys, text: string): Invitation | undefined;
  withdraw(id: string): void;
  /** Remembers a device, in place of what it was before, and gives its token. */
  admit(invitation: Invitation, kind: string, before: Device | undefined): string;
  deviceWith(token: string): Device | undefined;
  /** Also withdraws the invitation it came by, which would let it straight back in. */
  revoke(id: string): void;
}

const MOST_INVITATIONS = 64;
const MOST_DEVICES = 256;

export function openRegister(folder: DataFolder): Register {
  const empty = { invitations: [], devices: [] };
  const file = folder.open({ name: 'access.json', version: 1, schema: STORED, empty });
  const keys = new Map<string, Keys>();
  const invitations = (): Invitation[] =>
    file.read().invitations.filter(({ expiresAt }) => expiresAt > Date.now());
  const devices = (): Device[] => file.read().devices;
  const without = <Row extends { id: string }>(rows: Row[], id: string | undefined): Row[] =>
    rows.filter((row) => row.id !== id);

  function save(change: Partial<v.InferOutput<typeof STORED>>): void {
    const next = { invitations: invitations(), devices: devices(), ...change };
    file.write(next);
    for (const id of keys.keys()) if (!next.invitations.some((each) => each.id === id)) keys.delete(id);
  }

  return {
    invitations,
    devices,
    keysOf: (id) => keys.get(id),
    invite(holder, minutes) {
      if (invitations().length >= MOST_INVITATIONS)
        throw new Refusal(
          409,
          `There are already ${MOST_INVITATIONS} open invitations, so withdraw one first.`,
        );
      const made = { secret: newSecret(16), code: newCode() };
      const invitation = {
        ...holder,
        id: newSecret(6),
        secret: hashOf(made.secret),
        code: hashOf(plainCode(made.code)),
        expiresAt: Date.now() + minutes * 60_000,
      };
      keys.set(invitation.id, made);
      save({ invitations: [...invitations(), invitation] });
      return { ...invitation, keys: made };
    },
    invitationWith(key, text) {
      const hash = hashOf(text);
      return invitations().find((each) => isSameHash(each[key], hash));
    },
    withdraw: (id) => save({ invitations: without(invitations(), id) }),
    admit({ id: invitation, name, grant, desk }, kind, before) {
      const others = without(devices(), before?.id);
      if (others.length >= MOST_DEVICES)
        throw new Refusal(
          409,
          `The relay already remembers ${MOST_DEVICES} devices. Ask the engineer to revoke one.`,
        );
      const token = newSecret(32);
      const device = { id: newSecret(6), name, grant, desk, invitation, kind, joinedAt: Date.now() };
      save({ devices: [...others, { ...device, token: hashOf(token) }] });
      return token;
    },
    deviceWith(token) {
      const hash = hashOf(token);
      return devices().find((each) => isSameHash(each.token, hash));
    },
    revoke(id) {
      const cameBy = devices().find((each) => each.id === id)?.invitation;
      save({ devices: without(devices(), id), invitations: without(invitations(), cameBy) });
    },
  };
}
