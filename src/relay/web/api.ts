import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import * as v from 'valibot';
import type { Grant } from '../../wire/roles.ts';
import { isSameOrigin } from './origin.ts';

/** Thrown by a route to answer with this status and sentence. */
export class Refusal extends Error {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;

  constructor(status: number, sentence: string, headers: OutgoingHttpHeaders = {}) {
    super(sentence);
    this.status = status;
    this.headers = headers;
  }
}

export interface Call<Body> {
  readonly body: Body;
  /** Undefined for a device that has not joined. */
  readonly grant: Grant | undefined;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

export interface Route<Body = unknown> {
  readonly method: 'GET' | 'POST';
  /** In full: `/relay/access`. */
  readonly path: string;
  readonly who: 'anyone' | 'joined' | 'engineer';
  readonly body?: v.GenericSchema<unknown, Body>;
  /** The largest body; 4 KiB unless given. */
  readonly mostBytes?: number;
  /** What it returns is the JSON answer. */
  handle(call: Call<Body>): unknown;
}

/** A row of the table, with `body` typed from its schema. */
export const route = <Body = undefined>(row: Route<Body>): Route => row;

export const NOT_JOINED = 'This device has not joined. Ask the engineer for an invitation.';

const MOST_BYTES = 4096;

function readBody(request: IncomingMessage, mostBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new Refusal(413, `The request is over ${mostBytes} bytes.`, { Connection: 'close' }));
    if (Number(request.headers['content-length']) > mostBytes) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) =>
      (size += chunk.length) > mostBytes ? refuse() : chunks.push(chunk),
    );
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new Refusal(400, 'The request was cut short.')));
  });
}

async function bodyOf(request: IncomingMessage, row: Route): Promise<unknown> {
  // No form on another site can send this type, and no script there can without a preflight, which is refused.
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, 'The request must be sent as application/json.');
  const bytes = await readBody(request, row.mostBytes ?? MOST_BYTES);
  if (!row.body) return undefined;
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(undefined, 'it is not JSON')), bytes.toString());
  const checked = parsed.success ? v.safeParse(row.body, parsed.output) : parsed;
  if (checked.success) return checked.output;
  const [issue] = checked.issues;
  const where = v.getDotPath(issue) ?? 'body';
  throw new Refusal(400, `The request's ${where} will not do: ${issue.message.slice(0, 200)}.`);
}

/** Answers a request from the table. Every failure is `{ "error": sentence }`. */
export async function serveApi(
  routes: readonly Route[],
  grantOf: (request: IncomingMessage) => Grant | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  function answer(status: number, body: unknown, headers?: OutgoingHttpHeaders): void {
    const text = JSON.stringify(body);
    const fixed = { 'Content-Type': 'application/json; charset=utf-8', 'Cache-Control': 'no-store' };
    if (!response.headersSent) response.writeHead(status, { ...fixed, ...headers }).end(text);
  }

  function admit({ who }: Route): Grant | undefined {
    const grant = grantOf(request);
    if (who !== 'anyone' && !grant) throw new Refusal(401, NOT_JOINED);
    if (who === 'engineer' && grant?.role !== 'engineer')
      throw new Refusal(403, 'Only an engineer may do that.');
    return grant;
  }

  try {
    const rows = routes.filter(({ path }) => path === request.url?.split('?')[0]);
    const row = rows.find(({ method }) => method === request.method);
    const Allow = rows.map(({ method }) => method).join(', ');
    if (rows.length === 0) throw new Refusal(404, 'There is nothing at this address.');
    if (!row) throw new Refusal(405, `This address takes only ${Allow}.`, { Allow });
    if (!isSameOrigin(request)) throw new Refusal(403, 'Only the relay’s own page may ask that.');
    admit(row);
    const body = row.method === 'GET' ? undefined : await bodyOf(request, row);
    // Asked again, since the device may have been revoked while its body was arriving.
    answer(200, (await row.handle({ body, grant: admit(row), request, response })) ?? {});
  } catch (error) {
    if (error instanceof Refusal) answer(error.status, { error: error.message }, error.headers);
    else answer(500, { error: 'The relay failed to do that.' });
  }
}
