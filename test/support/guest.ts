import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { startRig } from './rig.ts';

/** One HTTP request to a relay on loopback: a GET, or with `body` a POST. */
export async function call(port, path, { body, headers, method } = {}) {
  const sent = request({
    host: '127.0.0.1',
    port,
    path,
    agent: false,
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers: { 'content-type': 'application/json', ...headers },
  }).end(typeof body === 'object' ? JSON.stringify(body) : body);
  const [response] = await once(sent, 'response');
  const answer = await text(response);
  const json = response.headers['content-type']?.includes('json') ? JSON.parse(answer) : {};
  return { status: response.statusCode, headers: response.headers, text: answer, json };
}

/** A rig with calls from the relay's own computer, and from guests, who come by a name that is not trusted as local. */
export async function startGuardedRig({ relay, ...options } = {}) {
  const rig = await startRig({ ...options, relay: { allowHosts: ['mixer.test'], ...relay } });
  const host = `mixer.test:${rig.relay.port}`;
  const local = (path, body?) => call(rig.relay.port, path, { body });
  const guest = (path, body?, headers?) =>
    call(rig.relay.port, path, { body, headers: { host, ...headers } });
  const invite = async (grant, more?) =>
    (await local('/relay/access/invite', { name: 'Drums', grant, ...more })).json;

  async function join(grant) {
    const invitation = await invite(grant);
    const answer = await guest('/relay/join', { secret: invitation.keys.secret });
    const headers = { host, cookie: answer.headers['set-cookie'][0].split(';')[0] };
    return {
      invitation,
      headers,
      id: (await local('/relay/access')).json.devices.at(-1).id,
      call: (path, body?) => guest(path, body, headers),
      connect: (hello = true) => rig.client({ hello, headers }),
    };
  }
  return Object.assign(rig, { host, local, guest, invite, join });
}
