import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { extname, join, sep } from 'node:path';

const LOOPBACK = '127.0.0.1';
/** Any other name means that a page elsewhere has pointed its own domain at this machine. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
const TEXT = 'text/plain; charset=utf-8';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
  '.txt': TEXT,
};

interface Reply {
  readonly status: number;
  readonly body: string | Uint8Array;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Serves the files in a folder, and nothing else, on the loopback address alone. */
export async function serveFolder(folder: string, port: number): Promise<{ server: Server; url: string }> {
  const root = await realpath(folder);
  const server = createServer(async (request, response) => {
    const { status, body, headers } = await replyTo(request, root);
    const length = Buffer.byteLength(body);
    response.writeHead(status, {
      'Content-Type': TEXT,
      'Content-Length': length,
      'X-Content-Type-Options': 'nosniff',
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  const address = server.address();
  return { server, url: `http://${LOOPBACK}:${typeof address === 'object' ? address?.port : port}/` };
}

async function replyTo({ method, headers, url = '/' }: IncomingMessage, root: string): Promise<Reply> {
  if (!OWN_HOST.test(headers.host ?? ''))
    return { status: 403, body: 'topobench answers only to 127.0.0.1 and localhost.' };
  if (method !== 'GET' && method !== 'HEAD')
    return { status: 405, body: 'Files can only be read.', headers: { Allow: 'GET, HEAD' } };
  const notFound = { status: 404, body: 'There is no such file.' };
  try {
    const name = decodeURIComponent(url.replace(/[?#].*/s, '')).replace(/\/$/, '/index.html');
    const path = await realpath(join(root, name));
    if (!path.startsWith(root + sep)) return notFound;
    // The build names each asset by its content.
    const caching = name.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    return { status: 200, body: await readFile(path), headers: { 'Content-Type': type, 'Cache-Control': caching } };
  } catch {
    return notFound;
  }
}
