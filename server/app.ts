import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { routes } from '../contract';
import { handlers } from './features';
import { CodeDelivery, createAuthenticator, createAuthHandlers, createCodeSender } from './features/auth';
import { createDataHandlers, Sources } from './features/data';
import { createImportHandlers, ImportRunner } from './features/imports';
import { createNotificationHandlers } from './features/notifications';
import { createSetupHandlers } from './features/setup';
import { createSystemHandlers } from './features/system';
import { runJobs } from './jobs';
import type { ServerConfig } from './platform/config';
import { type Database, openThroughPooler } from './platform/database/open';
import { NoticeListener } from './platform/events/listener';
import { Admission } from './platform/http/admission';
import { refuseWhileDatabaseIsSilent } from './platform/http/availability';
import { createHttpServer } from './platform/http/create-http-server';
import { registerRoutes } from './platform/http/router';
import { loadInstallation } from './platform/installation';
import { createSmtpMailer, type Mailer } from './platform/mail/mailer';

export interface AppOptions {
  /** Already migrated. The caller closes it, after the app. */
  database: Database;
  config: ServerConfig;
  logger: Logger;
  /** The static build, if this server is to serve it. */
  siteFolder?: string;
  /** In place of the mail server of `config`. */
  mailer?: Mailer;
}

/** The whole API, not yet listening. `backdesk serve`, the development server and the tests all run this. */
export async function createApp(options: AppOptions): Promise<FastifyInstance> {
  const { database, config, logger, siteFolder, mailer = config.mail && createSmtpMailer(config.mail) } = options;
  const pooled = config.poolerUrl ? await openThroughPooler(config.poolerUrl) : undefined;
  const { db, pool, url } = pooled ?? database;
  await loadInstallation(db);
  const sender = await createCodeSender(db, config.sms, logger);
  const delivery = new CodeDelivery(db, sender);
  const importRunner = new ImportRunner(db, logger);
  const sources = new Sources(database.url, config.sources);
  const listener = new NoticeListener(database.pool);
  const authenticate = createAuthenticator(db);
  const admission = new Admission();

  const { trustedProxies, basePath } = config;
  const app = await createHttpServer({ logger, trustedProxies, basePath, siteFolder });
  // These hooks run last to first.
  app.addHook('onClose', async () => pooled?.close());
  if (config.metrics) {
    const { collectMetrics, serveMetrics } = await import('./platform/metrics');
    serveMetrics(app, config.metrics, collectMetrics(app, { db, pool, listener, admission }));
  }
  refuseWhileDatabaseIsSilent(app, pool);
  registerRoutes(app, {
    routes,
    db,
    authenticate,
    admission,
    handlers: {
      ...handlers,
      ...createSystemHandlers({ listener, authenticate, basePath }),
      ...createAuthHandlers({ delivery, sendLimits: config.sendLimits }),
      ...createNotificationHandlers(mailer),
      ...createImportHandlers(importRunner),
      ...createDataHandlers(sources),
      ...createSetupHandlers(sender, config.sendLimits),
    },
  });
  runJobs(app, { url, logger, mailer });
  // Event streams never finish by themselves, and would keep the server from closing.
  app.addHook('preClose', () => listener.close());
  app.addHook('onClose', () => delivery.finish());
  app.addHook('onClose', () => importRunner.finish());
  app.addHook('onClose', () => sources.close());
  return app;
}
