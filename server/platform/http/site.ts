import { readFile } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { notFound } from '../refusal';

const hashedFileName = /[.-][0-9a-f]{8,}\./;

/** An address that the browser app routes. A missing script must be a 404, not a page. */
function isPageAddress({ method, url }: FastifyRequest): boolean {
  const [path = ''] = url.split('?');
  return (method === 'GET' || method === 'HEAD') && !path.startsWith('/api/') && extname(path) === '';
}

/** The build is made for the root of a host. The page's scripts find the base path from their own address. */
async function sendPage(reply: FastifyReply, folder: string, basePath: string): Promise<FastifyReply> {
  const page = await readFile(join(folder, 'index.html'), 'utf8');
  return reply
    .type('text/html; charset=utf-8')
    .header('cache-control', 'no-cache')
    .send(page.replace(/(?<= (?:src|href)=")(?=\/)/g, basePath));
}

/** Serves the static build in `folder` by the same rules as config/nginx.conf. Without a folder, only the API. */
export async function registerSite(app: FastifyInstance, folder: string | undefined, basePath: string): Promise<void> {
  if (folder) {
    await app.register(fastifyStatic, {
      root: folder,
      preCompressed: true,
      cacheControl: false,
      setHeaders: (reply, path) => {
        const isHashed = hashedFileName.test(basename(path));
        reply.header('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
      },
    });
    for (const path of ['/', '/index.html']) app.get(path, (_, reply) => sendPage(reply, folder, basePath));
  }

  app.setNotFoundHandler((request, reply) => {
    if (folder && isPageAddress(request)) return sendPage(reply, folder, basePath);
    throw notFound();
  });
}
