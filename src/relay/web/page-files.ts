import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** Answers with one of the page's files. False when the request names none. */
export type PageFiles = (request: IncomingMessage, response: ServerResponse) => boolean;

interface PageFile {
  readonly stamp: string;
  readonly bytes: Buffer;
  packed?: Promise<Buffer>;
}

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};
const ALREADY_PACKED = ['.png', '.woff2'];
/** No part starts with a dot, so a path can neither leave the folder nor name a hidden file. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** A build may take any file away between two looks at it. */
function ifThere<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/**
 * Serves the built page from memory. A file that changes is read again, and one that disappears is kept: pages that
 * are open during a rebuild still load their own views.
 */
export function openPageFiles(folder: string): PageFiles {
  const files = new Map<string, PageFile>();

  function stampOf(path: string): string | undefined {
    const stats = PLAIN_PATH.test(path) ? ifThere(() => statSync(join(folder, path))) : undefined;
    return stats?.isFile() ? `W/"${stats.size}-${stats.mtimeMs}"` : undefined;
  }

  function isOutdated(path: string): boolean {
    const stamp = stampOf(path);
    return stamp !== undefined && stamp !== files.get(path)?.stamp;
  }

  // By the folder's own names, since a disk that ignores case has endless spellings for each.
  function readChanged(): void {
    const names = ifThere(() => readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? [];
    for (const path of names.map((name) => `/${name.replaceAll(sep, '/')}`).filter(isOutdated)) {
      const [stamp, bytes] = [stampOf(path), ifThere(() => readFileSync(join(folder, path)))];
      if (stamp && bytes) files.set(path, { stamp, bytes });
    }
  }

  readChanged();
  return ({ url = '', headers }, response) => {
    const path = url.replace(/\?.*/s, '').replace(/^\/$/, '/index.html');
    if (isOutdated(path)) readChanged();
    const file = files.get(path);
    if (!file) return false;
    response.setHeader(
      'Cache-Control',
      path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    );
    response.setHeader('ETag', file.stamp).setHeader('Vary', 'Accept-Encoding');
    const send = (body: Buffer): void => {
      if (body !== file.bytes) response.setHeader('Content-Encoding', 'gzip');
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Content-Length': body.length }).end(body);
    };
    const mayPack =
      /\bgzip\b/.test(String(headers['accept-encoding'])) && !ALREADY_PACKED.includes(extname(path));
    if (headers['if-none-match'] === file.stamp) response.writeHead(304).end();
    else if (mayPack) void (file.packed ??= promisify(gzip)(file.bytes).catch(() => file.bytes)).then(send);
    else send(file.bytes);
    return true;
  };
}
