import type { FastifyInstance } from 'fastify';
import { msg } from '../../../locales/message';
import { Refusal } from '../refusal';

/** What follows `basePath` in a request's address, if the address is under it. */
export function stripBasePath(url: string, basePath: string): string | undefined {
  if (!url.startsWith(basePath)) return undefined;
  const rest = url.slice(basePath.length);
  if (rest.startsWith('/')) return rest;
  return rest === '' || rest.startsWith('?') ? `/${rest}` : undefined;
}

export function refuseOutsideBasePath(app: FastifyInstance, basePath: string): void {
  if (!basePath) return;
  app.addHook('onRequest', async ({ originalUrl }) => {
    if (stripBasePath(originalUrl, basePath)) return;
    throw new Refusal('notFound', msg('errors.outsideBasePath', { basePath }));
  });
}
