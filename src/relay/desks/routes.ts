import * as v from 'valibot';
import { DESK_ROUTES } from '../../wire/desk-choice.ts';
import { Refusal, route, type Route } from '../web/api.ts';
import type { Desks } from './desks.ts';

const CHOICE = v.union(
  [
    v.strictObject({ address: v.pipe(v.string(), v.maxLength(260)) }),
    v.strictObject({ demo: v.literal(true) }),
  ],
  'give an address, or choose the demo',
);

const refuse = (error: Error): never => {
  throw new Refusal(400, error.message);
};

export const deskRoutes = (desks: Desks): Route[] => [
  route({ method: 'GET', path: DESK_ROUTES.choice, who: 'engineer', handle: desks.offer }),
  route({
    method: 'POST',
    path: DESK_ROUTES.choice,
    who: 'engineer',
    body: CHOICE,
    handle: ({ body }) => desks.choose(body).catch(refuse),
  }),
  route({
    method: 'POST',
    path: DESK_ROUTES.find,
    who: 'engineer',
    handle: async () => ({ desks: await desks.find().catch(refuse) }),
  }),
];
