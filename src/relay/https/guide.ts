import type { X509Certificate } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { TRUST } from '../../wire/trust.ts';
import { isLocal } from '../access/local.ts';
import { isEncrypted } from '../web/origin.ts';
import type { HttpsOnly } from '../web/site.ts';
import { GUIDE_STYLE, guidePage } from './guide-page.ts';

const bars = (request: IncomingMessage): boolean => !isEncrypted(request) && !isLocal(request);

/** Leaves other devices nothing over plain http but the way to https. */
export function httpsOnly(authority: X509Certificate | undefined): HttpsOnly {
  function answers(request: IncomingMessage, response: ServerResponse): boolean {
    const send = (status: number, type: string, body: string | Buffer, more = {}): true => {
      response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', ...more }).end(body);
      return true;
    };
    const [path = ''] = (request.url ?? '').split('?');
    const secureUrl = `https://${request.headers.host}/`;
    if (authority) {
      // By this type, and with no Content-Disposition, iOS offers to install it.
      if (path === TRUST.certificate) return send(200, 'application/x-x509-ca-cert', authority.raw);
      if (path === TRUST.style) return send(200, 'text/css', GUIDE_STYLE);
      if (path === TRUST.guide || (path === '/' && bars(request)))
        return send(200, 'text/html; charset=utf-8', guidePage(authority, secureUrl));
    }
    if (!bars(request)) return false;
    const error = `This relay is at ${secureUrl} now.`;
    if (path.startsWith('/relay/')) return send(403, 'application/json', JSON.stringify({ error }));
    return send(302, 'text/plain', error, { Location: authority ? '/' : secureUrl });
  }
  return { bars, answers };
}
