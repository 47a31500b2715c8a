import * as v from 'valibot';
import {
  MOST_FILE_BYTES,
  problemsRefusal,
  readSceneFile,
  type NamedBytes,
} from '../../desk/files/scene-file.ts';
import { isLinked } from '../../wire/relay-messages.ts';
import { attachment, SCENE_ROUTE } from '../../wire/scene-calls.ts';
import type { Desks } from '../desks/desks.ts';
import { Refusal, route, type Route } from '../web/api.ts';
import { readDeskScene } from './desk-scene.ts';

const UPLOAD = v.strictObject({
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(255)),
  base64: v.pipe(
    v.string(),
    v.check((text) => !/[^A-Za-z0-9+/=]/.test(text), 'it is not base64'),
  ),
});

async function download(desks: Desks): Promise<NamedBytes> {
  const place = desks.place();
  const edited = place?.editor?.savedFile();
  if (edited) return edited;
  if (!place?.ip || !isLinked(desks.status().link))
    throw new Refusal(503, 'The desk is not connected, so nothing was saved.');
  const { desk, bytes } = await readDeskScene(place.ip, place.target.port).catch((error: Error) => {
    throw new Refusal(502, error.message);
  });
  const stem = desk.name.replace(/[^\p{L}\p{N}_-]+/gu, ' ').trim() || desk.model;
  // The Swedish form of a date is the one that sorts.
  return { name: `${stem} ${new Date().toLocaleDateString('sv')}.scn`, bytes };
}

export function sceneRoutes(desks: Desks): Route[] {
  // People who save at the same time share one reading, which also limits the load on the desk.
  let saving: Promise<NamedBytes> | undefined;
  return [
    route({
      method: 'GET',
      path: SCENE_ROUTE,
      who: 'engineer',
      async handle({ response }) {
        const { name, bytes } = await (saving ??= download(desks).finally(() => (saving = undefined)));
        response.writeHead(200, {
          'Content-Type': 'application/octet-stream',
          'Content-Length': bytes.length,
          'Content-Disposition': attachment(name),
          'Cache-Control': 'no-store',
        });
        response.end(bytes);
      },
    }),
    route({
      method: 'POST',
      path: SCENE_ROUTE,
      who: 'engineer',
      body: UPLOAD,
      // With room to spare, so that a file just too large is refused by its name.
      mostBytes: MOST_FILE_BYTES * 1.5,
      async handle({ body: { name, base64 } }) {
        const file = readSceneFile(name, Buffer.from(base64, 'base64'));
        if (!file.ok) throw new Refusal(400, file.reason);
        const refusal = problemsRefusal(file.value);
        if (refusal) throw new Refusal(400, refusal);
        await desks.open(file.value).catch((error: Error) => {
          throw new Refusal(409, error.message);
        });
      },
    }),
  ];
}
