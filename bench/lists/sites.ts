import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { apiPrefix } from '../../contract/route';

const types: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Builds the plain Pro app in `baseline/`, and returns the folder of its site. */
export async function buildBaseline(): Promise<string> {
  const root = 'bench/lists/baseline';
  const max = require.resolve('@umijs/max/bin/max.js');
  await promisify(execFile)(process.execPath, [max, 'build'], { env: { ...process.env, APP_ROOT: root } });
  return join(root, '.site');
}

/** Serves a built site, gzipped, in front of the API. Both sides use it, so that neither gets the better server. */
export async function serveSite(folder: string, apiOrigin: string): Promise<{ origin: string; close(): void }> {
  const files = new Map(
    readdirSync(folder)
      .filter((name) => extname(name) in types)
      .map((name) => [`/${name}`, gzipSync(readFileSync(join(folder, name)))]),
  );
  const server = createServer((incoming, reply) => {
    const { url = '/', method, headers } = incoming;
    if (url.startsWith(apiPrefix)) {
      const outgoing = request(apiOrigin + url, { method, headers }, (answer) => {
        answer.pipe(reply.writeHead(answer.statusCode ?? 502, answer.headers));
      });
      incoming.pipe(outgoing).on('error', () => reply.destroy());
      // The event stream never ends by itself.
      reply.on('close', () => outgoing.destroy());
      return;
    }
    const { pathname } = new URL(url, apiOrigin);
    const path = files.has(pathname) ? pathname : '/index.html';
    reply.writeHead(200, { 'content-type': types[extname(path)], 'content-encoding': 'gzip' }).end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
