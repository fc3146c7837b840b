import type { FastifyInstance } from 'fastify';
import type { Pool } from 'pg';
import { SilenceWatch } from '../database/silence';
import { databaseUnavailable } from '../refusal';

declare module 'fastify' {
  interface FastifyInstance {
    silenceWatch?: SilenceWatch;
  }
}

const slowRequestMilliseconds = 1500;

/** Gives API requests a quick 503 while the database is silent. It costs nothing until a request is slow. */
export function refuseWhileDatabaseIsSilent(app: FastifyInstance, pool: Pool): void {
  const watch = new SilenceWatch(pool);
  app.decorate('silenceWatch', watch);
  app.addHook('onRequest', async ({ routeOptions }, reply) => {
    if (!routeOptions.config.access) return;
    if (watch.isSilent) throw databaseUnavailable();
    const timer = setInterval(
      () => (reply.raw.headersSent ? clearInterval(timer) : watch.check()),
      slowRequestMilliseconds,
    );
    reply.raw.once('close', () => clearInterval(timer));
  });
  app.addHook('onClose', () => watch.close());
}
