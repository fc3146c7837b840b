import { basename, extname } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { notFound } from '../refusal';

const hashedFileName = /[.-][0-9a-f]{8,}\./;

/** An address that the browser app routes. A missing script must be a 404, not a page. */
function isPageAddress({ method, url }: FastifyRequest): boolean {
  const [path = ''] = url.split('?');
  return (method === 'GET' || method === 'HEAD') && !path.startsWith('/api/') && extname(path) === '';
}

/** Serves the static build in `folder` by the same rules as config/nginx.conf. Without a folder, only the API. */
export async function registerSite(app: FastifyInstance, folder: string | undefined): Promise<void> {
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
  }

  app.setNotFoundHandler((request, reply) => {
    if (folder && isPageAddress(request)) return reply.sendFile('index.html');
    throw notFound();
  });
}
