import * as v from 'valibot';
import { quote } from '../../desk/parsed.ts';
import { ACCESS, type JoinAnswer, type Me } from '../../wire/access-calls.ts';
import { Refusal, route, type Route } from '../web/api.ts';
import type { Door } from './door.ts';
import { createGuesses } from './guesses.ts';
import { isLocal, peerOf } from './local.ts';
import type { Holder, Invitation, Register } from './register.ts';
import { CODE_LENGTH, plainCode } from './secrets.ts';
import { cookieFor } from './tokens.ts';

const JOIN = v.object({
  secret: v.optional(v.string('it must be text')),
  code: v.optional(v.string('it must be text')),
  replace: v.optional(v.boolean()),
  bearer: v.optional(v.boolean()),
});

// In this order, since Android also says Linux, and an iPhone says Mac. Safari on an iPad says only Macintosh.
const KINDS = Object.entries({
  iPhone: 'iPhone',
  iPad: 'iPad',
  Android: 'Android',
  CrOS: 'Chromebook',
  Macintosh: 'Mac or iPad',
  Windows: 'Windows',
  Linux: 'Linux',
});

const kindOf = (agent = ''): string => KINDS.find(([word]) => agent.includes(word))?.[1] ?? 'Program';

const titleOf = ({ name, grant }: Holder): string => `${name} (${grant.role})`;

/** The two routes that a device may use before it has joined. */
export function joinRoutes(register: Register, door: Door, log?: (line: string) => void): Route[] {
  const guesses = createGuesses();

  // A link's 128 bits need no limit, so someone who guesses at codes cannot lock the band out.
  function byLink(secret: string): Invitation {
    const invitation = register.invitationWith('secret', secret);
    if (invitation) return invitation;
    throw new Refusal(403, 'That invitation has expired or was withdrawn. Ask the engineer for a new one.');
  }

  function byCode(typed: string, address: string): Invitation {
    const wait = guesses.wait(address);
    if (wait > 0) {
      const sentence = `Too many wrong codes. Try again in ${wait} s, or scan the QR code.`;
      throw new Refusal(429, sentence, { 'Retry-After': wait });
    }
    const code = plainCode(typed);
    if (code.length !== CODE_LENGTH) throw new Refusal(400, `A code has ${CODE_LENGTH} letters and digits.`);
    const invitation = register.invitationWith('code', code);
    if (invitation) return invitation;
    guesses.missed(address);
    throw new Refusal(403, 'That code is wrong, or has expired. Check it with the engineer.');
  }

  return [
    route({
      method: 'GET',
      path: ACCESS.me,
      who: 'anyone',
      handle: ({ grant }): Me => ({ grant: grant ?? null }),
    }),
    route({
      method: 'POST',
      path: ACCESS.join,
      who: 'anyone',
      body: JOIN,
      handle({ body: { secret, code = '', replace, bearer }, request, response }): JoinAnswer {
        const invitation = secret === undefined ? byCode(code, peerOf(request)) : byLink(secret);
        const before = door.deviceOf(request);
        if (!bearer && (isLocal(request) || before?.invitation === invitation.id)) return {};
        // An engineer who scans a musician's code to try it must not lose the desk by that.
        if (before && !replace)
          return { conflict: { current: titleOf(before), offered: titleOf(invitation) } };
        const token = register.admit(invitation, kindOf(request.headers['user-agent']), before);
        door.evict();
        log?.(`${quote(invitation.name)} joined as ${invitation.grant.role} from ${peerOf(request)}.`);
        if (bearer) return { token };
        response.setHeader('Set-Cookie', cookieFor(request, token));
        return {};
      },
    }),
  ];
}
